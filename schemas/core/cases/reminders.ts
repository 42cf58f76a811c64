import { optional } from '../layouts/field.ts';
import { code, date, oneOf, optionalText, time, whole } from '../layouts/fields.ts';
import { layout } from '../layouts/layout.ts';
import { participantCode } from '../participants.ts';

/** No specification has reminders, so the file is Linepack's own. */
export const REMINDER_TYPE = 'RSREMIND';

export const REMINDER_HEADER = layout('HDR', {
  fileType: code('File Type', 12),
  sender: participantCode('Sender'),
  recipient: participantCode('Recipient'),
  createdOn: date('File Creation Date'),
  createdAt: time('File Creation Time'),
  rowCount: whole('Number of Detail Records', 8),
  userReference: optionalText('User Reference', 32),
});

export const REMINDER = layout('DET', {
  cause: oneOf('Cause', {
    W: 'Warning that it is due by the next business day',
    R: 'Reminder from the operator',
    C: 'The operator has closed the case, and the note says why',
  }),
  caseId: code('Case', 40),
  subject: code('Subject', 40),
  owed: optionalText('Deadline Type', 30),
  dueDate: optional(date('Due Date')),
  dueTime: optional(time('Due Time, unless it is the end of the day')),
  note: optionalText('Note', 400),
});

export interface ReminderSettings {
  /** The sender that a reminder's header names. It is OPER unless given. */
  sender?: string;
  /** Each party is also warned, unasked, of a deadline that falls by the end of the next business day. */
  automatic?: boolean;
}
