import { optional } from '../layouts/field.ts';
import { code, date, oneOf, optionalText, time } from '../layouts/fields.ts';
import { layout } from '../layouts/layout.ts';

/** No specification has reminders, so the file is Linepack's own. */
export const REMINDER_TYPE = 'RSREMIND';

export const REMINDER = layout('DET', {
  cause: oneOf('Cause', {
    W: 'Warning that it is due by the next business day',
    R: 'Reminder from the operator',
    C: 'The operator has closed the case, and the note says why',
  }),
  caseId: code('Case', 40),
  subject: code('ICP or Month', 40),
  owed: optionalText('Deadline Type', 30),
  dueDate: optional(date('Due Date')),
  dueTime: optional(time('Due Time, unless it is the end of the day')),
  note: optionalText('Note', 400),
});
