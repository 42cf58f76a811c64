import type { DeadlineView } from '../../../schemas/core/cases/api.ts';
import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import type { Declarations } from '../time/calendar.ts';
import { daysOverdue, isTicking } from './deadlines.ts';
import { dueSoonHorizon } from './terms.ts';

export function viewOfDeadline(deadline: Deadline, now: Date, refData: Declarations): DeadlineView {
  const { type, owedBy, dueDate, status, suspended, term, threshold } = deadline;
  const overdue = daysOverdue(deadline, now, refData);
  return {
    type,
    owedBy,
    dueDate,
    dueAt: deadline.dueAt.toISOString(),
    status,
    daysOverdue: overdue,
    // Until the next business day a breach shows no days overdue, but it will end with at least one.
    withinThreshold: status === 'breached' && Math.max(1, overdue) <= (threshold ?? 0),
    dueSoon:
      isTicking(deadline) && term !== null && deadline.dueAt <= dueSoonHorizon(term.calendar, refData, now),
    suspended,
    settledAt: deadline.settledAt?.toISOString() ?? null,
    term,
  };
}
