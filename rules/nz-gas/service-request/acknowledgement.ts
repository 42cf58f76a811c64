import type { Mail } from '../../../schemas/core/files.ts';
import type { Acknowledging } from '../../../schemas/core/messages.ts';
import { EIEP6_FILES, type Eiep6Type } from '../../../schemas/nz-gas/service-request/messages.ts';
import { acknowledgement } from '../registry/acknowledgement.ts';

/**
 * The registry's acknowledgement, with the service request number for its identifier. The subject might
 * not fit there, and would tell a stranger who guessed a number where that request is.
 */
export function eiep6Acknowledgement(answer: Acknowledging): Mail {
  const messages = answer.messages.map((message) => ({
    ...message,
    type: EIEP6_FILES[message.type as Eiep6Type]?.action ?? message.type,
    subject: message.userReference,
  }));
  return acknowledgement({ ...answer, messages });
}
