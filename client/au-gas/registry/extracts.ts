import { fileName } from '../../../rules/au-gas/registry/files.ts';
import { extractOf } from '../../../rules/au-gas/registry/views.ts';
import { headingsOf, rowWriter, writeTable } from '../../../rules/core/files/tables.ts';
import type { HistoryQuery, MirnListQuery } from '../../../schemas/au-gas/registry/api.ts';
import { BULK_STANDING_DATA, HISTORICAL_STANDING_DATA } from '../../../schemas/au-gas/registry/extracts.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { Download } from '../../../schemas/core/files.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { Session } from '../../core/session.ts';
import { type AtMirn, getMirnHistory, listMirns, occasionFor } from './register.ts';

const PAGE = 5000;

/** PROV-BSD, streamed: every MIRN that the caller holds on the day. */
export function bulkStandingData(session: Session, region: Region, { on, q }: MirnListQuery): Download {
  const context = occasionFor(session, region);
  async function* content(): AsyncGenerator<Uint8Array> {
    const write = rowWriter(BULK_STANDING_DATA);
    yield Buffer.from(headingsOf(BULK_STANDING_DATA));
    for (let after: string | undefined | null; after !== null; ) {
      const page = await listMirns(session, region, { on, q, after, limit: PAGE });
      yield Buffer.from(page.items.map((view) => write(extractOf(context, view))).join(''));
      after = page.after;
    }
  }
  return {
    name: fileName(context, { flow: BULK_STANDING_DATA.name, from: OPERATOR, to: session.caller.code }),
    content: content(),
  };
}

/** PROV-HSD */
export async function historicalStandingData(
  session: Session,
  at: AtMirn,
  query: HistoryQuery,
): Promise<Download> {
  const context = occasionFor(session, at.region);
  const periods = await getMirnHistory(session, at, query);
  return {
    name: fileName(context, {
      flow: HISTORICAL_STANDING_DATA.name,
      from: OPERATOR,
      to: session.caller.code,
    }),
    content: writeTable(
      HISTORICAL_STANDING_DATA,
      periods.map(({ from, to, ...view }) => ({
        ...extractOf(context, view),
        from,
        to,
        effectiveOn: view.effectiveOn,
      })),
    ),
  };
}
