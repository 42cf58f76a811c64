import {
  ACKNOWLEDGEMENT_FLOW,
  auEnvelope,
  TRANSACTION_ACKNOWLEDGEMENT,
} from '../../../schemas/au-gas/asexml/envelope.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { Envelope } from '../../../schemas/core/messages.ts';
import { referenceTo } from '../../../schemas/core/messages.ts';
import { marketTimestamp } from '../../core/time/gas-days.ts';
import { eventOf } from './events.ts';
import { type Notice, noticeOf } from './mail.ts';

interface Acknowledged {
  id: number;
  sender: string;
  envelope: Envelope;
  receivedAt: Date;
  faults: Fault[];
  warnings?: Fault[];
  /** Set if its acknowledgement is being replayed, for a duplicate. */
  repeat?: { receivedAt: Date };
}

/** Only what came as aseXML is acknowledged. A JSON caller has its answer, and a CSV file gets none (CSV 5.4). */
export function acknowledgementsOwed({
  envelope,
  ...message
}: Omit<Acknowledged, 'envelope'> & { envelope?: Envelope | null }): Notice[] {
  return envelope?.transactionId ? [acknowledgementOf({ ...message, envelope })] : [];
}

/** ICD 3.2.7.1: Accept, or Reject with an event for each fault. */
export function acknowledgementOf(message: Acknowledged): Notice {
  const { id, sender, faults, warnings = [], repeat } = message;
  const envelope = auEnvelope(message.envelope);
  const { receivedAt: at } = repeat ?? message;
  // Linepack's own result codes have three digits, and mean nothing to a gateway.
  const published = warnings.filter(({ code }) => code.length > 3);
  const addressed = { to: sender, flow: ACKNOWLEDGEMENT_FLOW, messageId: id };
  const notice = noticeOf({ region: envelope.region, at }, addressed, TRANSACTION_ACKNOWLEDGEMENT, {
    initiatingTransactionId: referenceTo(message),
    receiptId: String(id),
    receiptDate: marketTimestamp(at),
    status: faults.length > 0 ? 'Reject' : 'Accept',
    duplicate: repeat ? 'Yes' : 'No',
    events: [
      ...faults.map(eventOf),
      ...published.map((found) => ({ ...eventOf(found), severity: 'Warning' as const })),
    ],
  });
  return { ...notice, group: envelope.group ?? notice.group };
}
