import { isOutage } from '../../../db/core/errors.ts';
import { failingMessage, markGivenUp } from '../../../db/core/failures/failures.ts';
import type { Suspect } from '../../../db/core/failures/suspects.ts';
import { answerOf, findFile } from '../../../db/core/inbox/files.ts';
import { findMessage, type MessageRow, recordVerdict } from '../../../db/core/inbox/messages.ts';
import { lockMarket } from '../../../db/core/locks.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { acknowledgementsOwed } from '../../../rules/au-gas/asexml/acknowledgement.ts';
import { acknowledgement } from '../../../rules/nz-gas/registry/acknowledgement.ts';
import { AU_METER_DATA } from '../../../schemas/au-gas/registry/site.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { STALL_FAULTS } from '../../../schemas/core/stall-faults.ts';
import { NZ_EXCHANGE } from '../../../schemas/nz-gas/exchange/kind.ts';
import { NZ_REGISTRY_FILE } from '../../../schemas/nz-gas/registry/kind.ts';
import { sendOutgoing } from '../../au-gas/registry/mail.ts';
import { type Dependencies, inLockedTransaction, type Transaction } from '../transaction.ts';

/** Refuses a message that cannot be decided. The market lock keeps every activity from deciding it meanwhile. */
export function giveUp(dependencies: Dependencies, { id, kind }: Suspect): Promise<void> {
  const detail =
    kind === NZ_REGISTRY_FILE || kind === AU_METER_DATA
      ? 'its rows were decided, but the answer to them could not be written'
      : 'nothing in it was applied';
  const faults = [fault(STALL_FAULTS.undecidable, null, detail)];
  return inLockedTransaction(dependencies, lockMarket, async (transaction) => {
    const { tx, now } = transaction;
    const message = await findMessage(tx, id);
    if (!message || message.decidedAt) return;
    await recordVerdict(tx, id, { faults, caseId: null, eventDate: null }, now);
    await markGivenUp(tx, failingMessage(id));
    // The notice may be the very thing that cannot be written. The verdict stands without it.
    await tx
      .transaction((step) =>
        notifySender({ ...transaction, tx: step }, { ...message, faults, decidedAt: now }),
      )
      .catch((error) => {
        if (isOutage(error)) throw error;
      });
  });
}

/** aseXML and GIEP files are answered by the activity that decides them. The relay answers the rest. */
async function notifySender(transaction: Transaction, message: MessageRow): Promise<void> {
  const { tx, now } = transaction;
  if (message.partOf !== null || message.fileId === null) return;
  await sendOutgoing(transaction, acknowledgementsOwed(message));
  const file = message.kind === NZ_EXCHANGE && (await findFile(tx, message.fileId));
  if (file)
    await sendMail(tx, [acknowledgement({ sender: file.sender, file, messages: [answerOf(message)], now })]);
}
