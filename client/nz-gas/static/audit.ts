import type { Db } from '../../../db/core/connection.ts';
import { selectAuditRecords, storedAuditValues } from '../../../db/nz-gas/static/audit-search.ts';
import { writeSpreadsheet } from '../../../rules/core/files/csv.ts';
import { participantCodes, unknownValueFaults } from '../../../rules/core/reference/filters.ts';
import { oversees } from '../../../rules/core/reference/participants.ts';
import { addDays } from '../../../rules/core/time/dates.ts';
import { nzTimeCell, startOfNzDay } from '../../../rules/nz-gas/time.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { Download } from '../../../schemas/core/files.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { AUDIT_VALUES, type AuditRecord, type AuditSearch } from '../../../schemas/nz-gas/static/audit.ts';
import type { KeyedPage } from '../../../schemas/nz-gas/static/queries.ts';
import { Refusal, refuseFaults } from '../../core/refusal.ts';
import { inNz, type Session } from '../session.ts';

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
export async function searchAudit(session: Session, search: AuditSearch): Promise<KeyedPage<AuditRecord>> {
  const { engine, store, caller } = inNz(session);
  const participant = oversees(caller) ? search.participant : caller.code;
  if (search.participant && search.participant !== participant)
    throw Refusal.because('forbidden', 'it is another company');
  refuseFaults(
    unknownValueFaults('participant', search.participant, [OPERATOR, ...participantCodes(store.refData)]),
    await unlistedFaults(engine.db, 'category', search),
    await unlistedFaults(engine.db, 'action', search),
  );
  return selectAuditRecords(
    engine.db,
    { ...search, participant },
    {
      since: search.from ? startOfNzDay(search.from) : undefined,
      before: search.to ? startOfNzDay(addDays(search.to, 1)) : undefined,
    },
  );
}

async function unlistedFaults(
  db: Db,
  field: keyof typeof AUDIT_VALUES,
  search: AuditSearch,
): Promise<Fault[]> {
  const [given, listed] = [search[field], AUDIT_VALUES[field]];
  if (!given || listed.includes(given)) return [];
  return unknownValueFaults(field, given, [...listed, ...(await storedAuditValues(db, field))], 'invalid');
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
