import { findMessage, recordVerdict } from '../../../db/core/inbox/messages.ts';
import { decidedParts, nextParts } from '../../../db/core/inbox/parts.ts';
import { lockSubject, lockSubjects } from '../../../db/core/locks.ts';
import { acknowledgementsOwed } from '../../../rules/au-gas/asexml/acknowledgement.ts';
import { findingsOf, meterDataResponse } from '../../../rules/au-gas/registry/meter-data-response.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { type Dependencies, type Sitting, sit } from '../../core/transaction.ts';
import { sendOutgoing } from './mail.ts';
import { settleSites } from './settle.ts';
import type { MeterDataActivities } from './types.ts';

const BATCH = 250;

export function meterDataActivities(dependencies: Dependencies): MeterDataActivities {
  return {
    async loadReads(messageId) {
      const parts = await nextParts(dependencies.db, messageId, BATCH);
      const last = parts.at(-1);
      if (!last) return false;
      const mirns = distinct(parts.map(({ subject }) => subject));
      await sit(
        dependencies,
        (tx) => lockSubjects(tx, mirns),
        (sitting) => settleSites(sitting, mirns, { throughId: last.id }),
      );
      return true;
    },

    answerMeterData: (messageId) =>
      sit(
        dependencies,
        (tx) => lockSubject(tx, `message ${messageId}`),
        (sitting) => answerBatch(sitting, messageId),
      ),
  };
}

async function answerBatch(sitting: Sitting, messageId: number): Promise<void> {
  const { tx, now } = sitting;
  const message = await findMessage(tx, messageId);
  if (!message?.envelope || message.decidedAt) return;
  const batch = { ...message, envelope: message.envelope };
  const rows = await decidedParts(tx, messageId);
  const findings = message.fileId === null ? findingsOf(rows) : { faults: [] };
  await recordVerdict(tx, messageId, { ...findings, caseId: null, eventDate: null }, now);
  await sendOutgoing(sitting, [...acknowledgementsOwed(batch), meterDataResponse(batch, rows, now)]);
}
