import type { TimelineEntry } from '../../../schemas/core/cases/case.ts';
import type { Deadline } from '../../../schemas/core/cases/deadline.ts';

/** Timeline entries for the breaches and moved due dates that a change brought. */
export function deadlineEntries(before: Deadline[], after: Deadline[], at: Date): TimelineEntry[] {
  return after.flatMap((deadline) => {
    const entry = describeChange(
      before.find(({ number }) => number === deadline.number),
      deadline,
      at,
    );
    return entry ? [{ ...entry, actor: null, concerns: deadline.owedBy, messageId: null }] : [];
  });
}

function describeChange(
  was: Deadline | undefined,
  { type, owedBy, status, term, dueDate, dueAt }: Deadline,
  at: Date,
): Pick<TimelineEntry, 'at' | 'type' | 'summary'> | null {
  if (status === 'breached' && was?.status !== 'breached') {
    // A breach is dated by its deadline, however late its timer fired.
    return { at: dueAt, type: 'breach', summary: `${type} breach by ${owedBy}: ${causeOf(term, dueDate)}` };
  }
  if (status !== 'breached' && was?.status === 'breached') {
    return {
      at: dueAt,
      type: 'breachCleared',
      summary: `${type} breach cleared: a message had come in time`,
    };
  }
  if (was && was.dueDate !== dueDate && status === 'running') {
    const summary = `${type} deadline moved from ${was.dueDate} to ${dueDate} by a calendar change`;
    return { at, type: 'deadlineMoved', summary };
  }
  return null;
}

function causeOf(term: Deadline['term'], dueDate: string): string {
  if (!term) return 'judged on receipt';
  if (term.rule === 'hoursAfter') return `not done within ${term.hours} hours`;
  return 'time' in term && term.time
    ? `not done by ${term.time} on ${dueDate}`
    : `nothing received by the end of ${dueDate}`;
}
