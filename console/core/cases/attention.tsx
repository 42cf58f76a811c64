import type { ReactNode } from 'react';
import type { CaseView, DeadlineView } from '../../../schemas/core/cases/api.ts';
import type { CalendarId } from '../../../schemas/core/time.ts';
import { count, inWords, showClock, showDate } from '../format.ts';
import { Badge, type Tone } from '../ui/page.tsx';
import type { ShownCase } from './presenter.ts';

export const isOverdue = ({ status, settledAt }: DeadlineView): boolean =>
  status === 'breached' && !settledAt;

/** The first duty to fall due or, if there is none, the first period to end. A tie goes to the viewer's own. */
export function nextDeadline(found: ShownCase, viewer?: string): DeadlineView | undefined {
  const ahead = found.deadlines
    .filter(({ settledAt, suspended }) => !settledAt && !suspended)
    .sort(
      (a, b) => a.dueAt.localeCompare(b.dueAt) || Number(b.owedBy === viewer) - Number(a.owedBy === viewer),
    );
  return ahead.find(({ type }) => !found.presenter.periods?.[type]) ?? ahead[0];
}

/** A deadline at midnight is shown as the day that ends then, with no time. */
export function showDue(
  { dueDate, dueAt }: Pick<DeadlineView, 'dueDate' | 'dueAt'>,
  calendar: CalendarId,
): string {
  const time = showClock(dueAt, calendar);
  return time.startsWith('00:00') ? showDate(dueDate) : `${showDate(dueDate)}, ${time}`;
}

interface DeadlineGroup extends DeadlineView {
  types: string[];
  /** Of its first deadline, among the case's. */
  index: number;
  isPeriod: boolean;
}

/** Deadlines that one message meets are set together and end together, so they are shown as one. */
export function together(found: ShownCase): DeadlineGroup[] {
  const { deadlines: names, periods } = found.presenter;
  const groups = new Map<string, DeadlineGroup>();
  for (const [index, deadline] of found.deadlines.entries()) {
    const period = periods?.[deadline.type];
    // A deadline that the presenter names is never grouped with another.
    const name = period ?? names?.[deadline.type];
    const key = JSON.stringify({ ...deadline, type: deadline.term && !name ? '' : deadline.type });
    const group = groups.get(key) ?? { ...deadline, types: [], index, isPeriod: Boolean(period) };
    groups.set(key, { ...group, types: [...group.types, name ?? inWords(deadline.type)] });
  }
  return [...groups.values()];
}

const STATUS_TONES: Record<DeadlineView['status'], Tone> = {
  running: 'info',
  met: 'good',
  breached: 'bad',
  dropped: 'plain',
};

export function DeadlineBadge({
  deadline: { status, suspended, daysOverdue, isPeriod },
}: {
  deadline: DeadlineView & { isPeriod?: boolean };
}): ReactNode {
  if (isPeriod && status !== 'running') return <Badge>Ended</Badge>;
  if (suspended) return <Badge>Suspended</Badge>;
  return (
    <Badge tone={STATUS_TONES[status]}>
      {daysOverdue > 0 ? `${count(daysOverdue, 'day')} late` : inWords(status)}
    </Badge>
  );
}

export function Attention({ of: found }: { of: CaseView }): ReactNode {
  const overdue = found.deadlines.filter(isOverdue);
  const days = Math.max(0, ...overdue.map(({ daysOverdue }) => daysOverdue));
  return (
    <span className="row tight">
      {found.stuck && <Badge tone="warn">Stuck</Badge>}
      {overdue.length > 0 && (
        <Badge tone="bad">{days > 0 ? `${count(days, 'day')} overdue` : 'Overdue'}</Badge>
      )}
      {overdue.length === 0 && found.deadlines.some(({ status }) => status === 'breached') && (
        <Badge>Was breached</Badge>
      )}
      {found.deadlines.some(({ dueSoon }) => dueSoon) && <Badge tone="info">Due soon</Badge>}
    </span>
  );
}
