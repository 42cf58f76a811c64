import { recordVerdict } from '../../../db/core/inbox/messages.ts';
import { acknowledgement } from '../../../rules/nz-gas/registry/acknowledgement.ts';
import { decide, type SwitchMessage } from '../../../rules/nz-gas/switch/decide.ts';
import { departureWarnings } from '../../../rules/nz-gas/switch/departure.ts';
import { forward } from '../../../rules/nz-gas/switch/forwarding.ts';
import type { IcpRecord } from '../../../schemas/nz-gas/switch/switch.ts';
import type { Transaction } from '../../core/transaction.ts';
import { persist } from './persist.ts';

/** Decides one message, and gives the record as it then stands. */
export async function applySwitch(
  transaction: Transaction,
  record: IcpRecord,
  message: SwitchMessage,
): Promise<IcpRecord> {
  const { tx, store, now } = transaction;
  const { id, type, sender, receivedAt, body, file } = message;
  const ruling = decide(message, record, store.refData);
  if (!ruling.ok) {
    await recordVerdict(tx, id, { faults: ruling.faults }, now);
    return record;
  }

  const effect = ruling.value;
  const warnings = departureWarnings(effect.switch, store.refData, receivedAt);
  const verdict = { faults: [], warnings, caseId: effect.switch.caseId, eventDate: effect.eventDate ?? null };
  await recordVerdict(tx, id, verdict, now);
  // A file's messages are acknowledged together once the file is done.
  const answer = {
    ...message,
    ...verdict,
    subject: body.icp,
    userReference: body.userReference ?? null,
    decidedAt: now,
  };
  const acknowledged = file ? [] : [acknowledgement({ sender, file, messages: [answer], now })];
  return persist(transaction, record, effect, {
    entry: { at: receivedAt, type, actor: sender, summary: effect.summary, messageId: id },
    mail: [...acknowledged, ...forward(message, effect.forwardTo, now)],
  });
}
