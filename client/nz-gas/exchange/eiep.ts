import { isPartyTo, selectHeldRows, selectReportMonths } from '../../../db/nz-gas/exchange/report-months.ts';
import { unknownParticipantFaults } from '../../../rules/core/reference/filters.ts';
import { checkEiepFile } from '../../../rules/nz-gas/exchange/check.ts';
import { writeEiep14bCsv, writeEiep14bJson } from '../../../rules/nz-gas/exchange/eiep14b/write.ts';
import { checkName } from '../../../rules/nz-gas/exchange/name.ts';
import { fault } from '../../../schemas/core/faults.ts';
import type { Page } from '../../../schemas/core/paging.ts';
import type {
  CheckView,
  HeldRowsQuery,
  ReportMonthQuery,
  ReportMonthView,
} from '../../../schemas/nz-gas/exchange/api.ts';
import type { Eiep1Row } from '../../../schemas/nz-gas/exchange/eiep1.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/nz-gas/exchange/faults.ts';
import { Refusal, refuseFaults } from '../../core/refusal.ts';
import { requireRight, type Session } from '../../core/session.ts';

/** Lists the faults of a file, and of its name if one is given. Nothing is kept or sent. */
export function checkGiepFile(
  { caller, store, today }: Session,
  bytes: Uint8Array,
  name?: string,
): CheckView {
  const named = name === undefined ? undefined : checkName(name, caller.code, store.refData, today);
  const { protocol, records, faults, warnings } = checkEiepFile(bytes, name);
  return { protocol, records, warnings, errors: named?.ok === false ? [...named.faults, ...faults] : faults };
}

export function convertEiep14b(bytes: Uint8Array, to: 'csv' | 'json'): string {
  const { protocol, product, faults } = checkEiepFile(bytes);
  if (product) return to === 'csv' ? writeEiep14bCsv(product) : writeEiep14bJson(product);
  throw new Refusal(
    'invalid',
    protocol === 'EIEP14B' ? faults : [fault(EXCHANGE_FAULTS.notProductInformation, null)],
  );
}

export async function listReportMonths(
  { engine, store, caller }: Session,
  query: ReportMonthQuery,
): Promise<Page<ReportMonthView>> {
  refuseFaults(unknownParticipantFaults(store.refData, { sender: query.sender, recipient: query.recipient }));
  return selectReportMonths(engine.db, caller.code, query);
}

export async function listHeldRows(
  session: Session,
  id: number,
  query: HeldRowsQuery,
): Promise<Page<Eiep1Row & { fileId: string }>> {
  requireRight(session, 'service');
  const { engine, caller } = session;
  if (!(await isPartyTo(engine.db, caller.code, id))) throw Refusal.because('notFound', `report month ${id}`);
  const { items, after } = await selectHeldRows(engine.db, id, query);
  return { after, items: items.map(({ row, fileId }) => ({ ...row, fileId: String(fileId) })) };
}
