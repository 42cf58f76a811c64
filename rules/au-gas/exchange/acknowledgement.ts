import {
  ACKNOWLEDGEMENT_FLOW,
  type Envelope,
  TRANSACTION_ACKNOWLEDGEMENT,
} from '../../../schemas/au-gas/asexml/envelope.ts';
import type { XmlElement } from '../../../schemas/au-gas/asexml/xml.ts';
import { DISCOVERY_REQUEST } from '../../../schemas/au-gas/discovery/transactions.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { RecordOf } from '../../../schemas/core/layouts/layout.ts';
import { type Forwardable, forwarded } from '../asexml/forward.ts';
import type { Outcome } from '../asexml/mail.ts';
import { elementOf } from '../asexml/transactions.ts';

export interface AcknowledgementMessage extends Forwardable {
  envelope: Envelope;
  body: RecordOf<typeof TRANSACTION_ACKNOWLEDGEMENT.fields>;
}

/** An acknowledgement goes to whoever sent the transaction, and is never itself acknowledged. */
export function decideAcknowledgement(message: AcknowledgementMessage): Outcome {
  const { envelope, body } = message;
  const { to } = envelope;
  // Every discovery response is Linepack's own, though it may bear a network operator's name.
  if (to && envelope.group !== DISCOVERY_REQUEST.group) {
    const { group } = TRANSACTION_ACKNOWLEDGEMENT;
    const written = (): XmlElement => elementOf(TRANSACTION_ACKNOWLEDGEMENT, body);
    return {
      faults: [],
      warnings: [],
      outgoing: [forwarded(message, { to, flow: ACKNOWLEDGEMENT_FLOW }, { group, written })],
    };
  }
  const rejected = fault(GENERAL_FAULTS.rejectedByRecipient, null, body.initiatingTransactionId);
  return { faults: [], warnings: body.status === 'Accept' ? [] : [rejected], outgoing: [] };
}
