import { fileName } from '../../rules/au-registry/files.ts';
import { extractOf } from '../../rules/au-registry/views.ts';
import { headingsOf, rowWriter, writeTable } from '../../rules/files/tables.ts';
import type { HistoryQuery, MirnListQuery } from '../../schemas/au-registry/api.ts';
import { BULK_STANDING_DATA, HISTORICAL_STANDING_DATA } from '../../schemas/au-registry/extracts.ts';
import type { Region } from '../../schemas/au-registry/regions.ts';
import type { Download } from '../../schemas/files.ts';
import { OPERATOR } from '../../schemas/participants.ts';
import type { Session } from '../session.ts';
import { type AtMirn, getMirnHistory, listMirns, occasionFor } from './register.ts';

const PAGE = 5000;

/** PROV-BSD, streamed: every MIRN that the caller holds on the day. */
export function bulkStandingData(session: Session, region: Region, { on, q }: MirnListQuery): Download {
  const occasion = occasionFor(session, region);
  async function* content(): AsyncGenerator<Uint8Array> {
    const write = rowWriter(BULK_STANDING_DATA);
    yield Buffer.from(headingsOf(BULK_STANDING_DATA));
    for (let after: string | undefined | null; after !== null; ) {
      const page = await listMirns(session, region, { on, q, after, limit: PAGE });
      yield Buffer.from(page.items.map((view) => write(extractOf(occasion, view))).join(''));
      after = page.after;
    }
  }
  return {
    name: fileName(occasion, { flow: BULK_STANDING_DATA.name, from: OPERATOR, to: session.caller.code }),
    content: content(),
  };
}

/** PROV-HSD */
export async function historicalStandingData(
  session: Session,
  at: AtMirn,
  query: HistoryQuery,
): Promise<Download> {
  const occasion = occasionFor(session, at.region);
  const periods = await getMirnHistory(session, at, query);
  return {
    name: fileName(occasion, {
      flow: HISTORICAL_STANDING_DATA.name,
      from: OPERATOR,
      to: session.caller.code,
    }),
    content: writeTable(
      HISTORICAL_STANDING_DATA,
      periods.map(({ from, to, ...view }) => ({
        ...extractOf(occasion, view),
        from,
        to,
        effectiveOn: view.effectiveOn,
      })),
    ),
  };
}
