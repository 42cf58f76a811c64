import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import {
  REMINDER,
  REMINDER_HEADER,
  REMINDER_TYPE,
  type ReminderSettings,
} from '../../../schemas/core/cases/reminders.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import { writeRecord } from '../../../schemas/core/layouts/layout.ts';
import { type CalendarId, TIME_ZONES } from '../../../schemas/core/time.ts';
import { writeRows } from '../files/csv.ts';
import { timeName } from '../files/names.ts';
import { localTime } from '../time/dates.ts';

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

/** The file is dated on the clock of the case's market. */
export function reminder(
  { recipient, deadlines, now, ...about }: Reminding,
  { calendar, reminders: { sender = 'OPER' } = {} }: { calendar: CalendarId; reminders?: ReminderSettings },
): Mail {
  const owed = deadlines.map(({ type, dueDate, term }) => ({
    owed: type,
    dueDate,
    dueTime: term && 'time' in term && term.time ? `${term.time}:00` : undefined,
  }));
  const rows = (owed.length > 0 ? owed : [{}]).map((row) => writeRecord(REMINDER, { ...about, ...row }));
  const { date: createdOn, time: createdAt } = localTime(now, TIME_ZONES[calendar]);
  const header = { fileType: REMINDER_TYPE, sender, recipient, createdOn, createdAt, rowCount: rows.length };
  return {
    recipient,
    type: REMINDER_TYPE,
    name: timeName('REM', now, TIME_ZONES[calendar]),
    timeNamed: true,
    content: writeRows([writeRecord(REMINDER_HEADER, header), ...rows]),
    sentAt: now,
    messageId: null,
    caseId: about.caseId,
  };
}
