import { decidedParts, findMessage, recordVerdict } from '../../../db/core/inbox/messages.ts';
import { nextParts } from '../../../db/core/inbox/undecided.ts';
import { acknowledgementsOwed } from '../../../rules/au-gas/asexml/acknowledgement.ts';
import { findingsOf, meterDataResponse } from '../../../rules/au-gas/registry/meter-data-response.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { type Dependencies, inLockedTransaction, type Transaction } from '../../core/transaction.ts';
import { applyPendingAtSites } from './apply-pending.ts';
import { sendOutgoing } from './mail.ts';
import type { MeterDataActivities } from './types.ts';

const BATCH = 250;

export function meterDataActivities(dependencies: Dependencies): MeterDataActivities {
  return {
    async loadReads(messageId) {
      const parts = await nextParts(dependencies.db, messageId, BATCH);
      const last = parts.at(-1);
      if (!last) return false;
      const mirns = distinct(parts.map(({ subject }) => subject));
      await inLockedTransaction(dependencies, mirns, (transaction) =>
        applyPendingAtSites(transaction, mirns, { throughId: last.id }),
      );
      return true;
    },

    answerMeterData: (messageId) =>
      inLockedTransaction(dependencies, `message ${messageId}`, (transaction) =>
        answerBatch(transaction, messageId),
      ),
  };
}

async function answerBatch(transaction: Transaction, messageId: number): Promise<void> {
  const { tx, now } = transaction;
  const message = await findMessage(tx, messageId);
  if (!message?.envelope || message.decidedAt) return;
  const batch = { ...message, envelope: message.envelope };
  const rows = await decidedParts(tx, messageId);
  const findings = message.fileId === null ? findingsOf(rows) : { faults: [] };
  await recordVerdict(tx, messageId, findings, now);
  await sendOutgoing(transaction, [...acknowledgementsOwed(batch), meterDataResponse(batch, rows, now)]);
}
