import { OPERATOR } from '../../../../schemas/core/participants.ts';
import type { Resent } from '../../../../schemas/core/resending.ts';
import { NZ_SWITCH } from '../../../../schemas/nz-gas/switch/switch.ts';
import { answerMayDiffer } from '../../../core/inbox/resending.ts';

/** A row is applied again once its sender, the operator or a switch may have replaced or reversed its events. */
export function mayHaveBeenUndone(resent: Resent): boolean {
  const { message, later, sender } = resent;
  if (message.body && 'validateOnly' in message.body) return answerMayDiffer(resent);
  return later.some((each) => each.kind === NZ_SWITCH || [sender, OPERATOR].includes(each.sender));
}
