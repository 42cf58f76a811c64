import { selectAuditRecords } from '../../db/access/audit-records/records.ts';
import { writeSpreadsheet } from '../../rules/files/csv.ts';
import { oversees } from '../../rules/market/participants.ts';
import { addDays } from '../../rules/time/dates.ts';
import { nzTimeCell, startOfNzDay } from '../../rules/time/new-zealand.ts';
import type { Download } from '../../schemas/files.ts';
import type { AuditRecord, AuditSearch } from '../../schemas/nz-static/audit.ts';
import type { KeyedPage } from '../../schemas/nz-static/queries.ts';
import { Refusal } from '../refusal.ts';
import type { Session } from '../session.ts';

const COLUMNS: Record<string, (record: AuditRecord) => string> = {
  Time: ({ at }) => nzTimeCell(at),
  Participant: ({ participant }) => participant,
  User: ({ user }) => user ?? '',
  Type: ({ type }) => type,
  Category: ({ category }) => category,
  Action: ({ action }) => action,
  Summary: ({ summary }) => summary,
  Details: ({ details }) => JSON.stringify(details),
};

/** QU-040: a participant's own records, or for an overseer anyone's. */
export function searchAudit(
  { engine, caller }: Session,
  search: AuditSearch,
): Promise<KeyedPage<AuditRecord>> {
  const participant = oversees(caller) ? search.participant : caller.code;
  if (search.participant && search.participant !== participant)
    throw Refusal.because('forbidden', 'it is another company');
  return selectAuditRecords(
    engine.db,
    { ...search, participant },
    {
      since: search.from ? startOfNzDay(search.from) : undefined,
      before: search.to ? startOfNzDay(addDays(search.to, 1)) : undefined,
    },
  );
}

/** Every matching record, written a page at a time. The first is read here, so that a refusal is not a broken file. */
export async function exportAudit(session: Session, search: AuditSearch): Promise<Download> {
  const pageAfter = (after: string | undefined): Promise<KeyedPage<AuditRecord>> =>
    searchAudit(session, { ...search, after, limit: 1000 });
  let page = await pageAfter(search.after);
  const rows = (): string[][] =>
    page.items.map((record) => Object.values(COLUMNS).map((cell) => cell(record)));
  async function* content(): AsyncGenerator<Uint8Array> {
    yield Buffer.from(`\ufeff${writeSpreadsheet([Object.keys(COLUMNS), ...rows()])}`);
    while (page.after !== null) {
      page = await pageAfter(page.after);
      yield Buffer.from(writeSpreadsheet(rows()));
    }
  }
  return { name: `audit-${session.today}.csv`, content: content() };
}
