import type { DeadlineView } from '../../schemas/cases/api.ts';
import type { Deadline } from '../../schemas/cases/deadline.ts';
import type { Declarations } from '../time/calendar.ts';
import { daysOverdue } from './deadlines.ts';

export function viewOfDeadline(deadline: Deadline, now: Date, market: Declarations): DeadlineView {
  const { type, owedBy, dueDate, status, suspended, term, threshold } = deadline;
  const overdue = daysOverdue(deadline, now, market);
  return {
    type,
    owedBy,
    dueDate,
    dueAt: deadline.dueAt.toISOString(),
    status,
    daysOverdue: overdue,
    withinThreshold: status === 'breached' && threshold !== null && overdue <= threshold,
    suspended,
    settledAt: deadline.settledAt?.toISOString() ?? null,
    term,
  };
}
