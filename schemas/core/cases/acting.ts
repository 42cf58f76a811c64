import { z } from 'zod';
import { ParticipantCode } from '../participants.ts';
import { Reason } from './closure.ts';

/** The type of the timeline entry that says that the operator sent a message for a participant. */
export const ACTED_FOR = 'actedFor';

export const ACTING_FOR_HEADER = 'linepack-acting-for';
export const REASON_HEADER = 'linepack-reason';

export const ActingHeaders = z.object({
  [ACTING_FOR_HEADER]: ParticipantCode.describe(
    'For the operator: the participant, whose role has ended, that the message is sent for',
  ),
  [REASON_HEADER]: Reason.describe('Why the operator acts for it, in UTF-8 or percent-encoded'),
});
