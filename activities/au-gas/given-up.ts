import { acknowledgementsOwed } from '../../rules/au-gas/asexml/acknowledgement.ts';
import { Region } from '../../schemas/au-gas/registry/regions.ts';
import type { AcknowledgeGivenUp } from '../core/failures/hooks.ts';
import { sendOutgoing } from './registry/mail.ts';

/** An aseXML transaction that is given up is rejected like any other. */
export const acknowledgeGivenUp: AcknowledgeGivenUp = async (transaction, message) => {
  if (Region.safeParse(message.envelope?.region).success)
    await sendOutgoing(transaction, acknowledgementsOwed(message));
};
