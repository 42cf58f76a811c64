import type { Closure } from '../../../schemas/core/cases/closure.ts';
import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import { REMINDER, REMINDER_TYPE } from '../../../schemas/core/cases/reminders.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import { writeRecord } from '../../../schemas/core/layouts/layout.ts';
import { registryMail } from '../../nz-gas/registry/files.ts';

export interface Reminding {
  cause: 'W' | 'R' | 'C';
  caseId: string;
  subject: string;
  recipient: string;
  /** None, when the case is stuck with no deadline. */
  deadlines: Pick<Deadline, 'type' | 'dueDate' | 'term'>[];
  note?: string | undefined;
  now: Date;
}

export function reminder({ recipient, deadlines, now, ...about }: Reminding): Mail {
  const owed = deadlines.map(({ type, dueDate, term }) => ({
    owed: type,
    dueDate,
    dueTime: term && 'time' in term && term.time ? `${term.time}:00` : undefined,
  }));
  const rows = (owed.length > 0 ? owed : [{}]).map((row) => writeRecord(REMINDER, { ...about, ...row }));
  const envelope = {
    recipient,
    type: REMINDER_TYPE,
    prefix: 'REM',
    userReference: null,
    sentAt: now,
    messageId: null,
  };
  return { ...registryMail(envelope, rows), caseId: about.caseId };
}

/** Gives a New Zealand party the operator's reason for closing a case, which its protocol's files have no room for. */
export function closureNotice(
  { caseId, reason }: Closure,
  subject: string,
  recipient: string,
  now: Date,
): Mail {
  return reminder({ cause: 'C', caseId, subject, recipient, deadlines: [], note: reason, now });
}
