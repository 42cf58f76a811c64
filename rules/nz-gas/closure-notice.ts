import type { Closure } from '../../schemas/core/cases/closure.ts';
import type { Mail } from '../../schemas/core/files.ts';
import { REGISTRY } from '../../schemas/nz-gas/registry/codes.ts';
import { reminder } from '../core/cases/reminders.ts';

/** Gives a party the operator's reason for closing a case, which its protocol's files have no room for. */
export function closureNotice(
  { caseId, reason }: Closure,
  subject: string,
  recipient: string,
  now: Date,
): Mail {
  return reminder(
    { cause: 'C', caseId, subject, recipient, deadlines: [], note: reason, now },
    { calendar: 'nz', reminders: { sender: REGISTRY } },
  );
}
