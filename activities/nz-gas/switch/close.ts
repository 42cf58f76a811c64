import { recordVerdict } from '../../../db/core/inbox/messages.ts';
import { closureNote } from '../../../rules/core/cases/closure.ts';
import { closeSwitch, closureMail } from '../../../rules/nz-gas/switch/closure.ts';
import type { ClosureMessage } from '../../../schemas/core/cases/closure.ts';
import type { IcpRecord } from '../../../schemas/nz-gas/switch/switch.ts';
import type { Transaction } from '../../core/transaction.ts';
import { persist } from './persist.ts';

/** Decides the operator's order to close a switch, and gives the record as it then stands. */
export async function applyClosure(
  transaction: Transaction,
  record: IcpRecord,
  message: ClosureMessage,
): Promise<IcpRecord> {
  const { tx, store, now } = transaction;
  const { id, body, receivedAt: at } = message;
  const ruling = closeSwitch(message, record, store.refData);
  // The verdict names no case, since the registry's reports count every message that has one as a retailer's.
  await recordVerdict(tx, id, { faults: ruling.ok ? [] : ruling.faults }, now);
  const before = record.switches.find(({ caseId }) => caseId === body.caseId);
  if (!ruling.ok || !before) return record;
  const cause = { entry: { ...closureNote(body), at }, mail: closureMail(message, before, now) };
  return persist(transaction, record, { switch: ruling.value }, cause);
}
