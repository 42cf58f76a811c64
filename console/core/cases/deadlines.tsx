import type { ReactNode } from 'react';
import type { Counting } from '../../../schemas/core/cases/api.ts';
import { useGet } from '../api/queries.ts';
import type { Listing } from '../api/request.ts';
import { showInstant, showShortDate, showWeekday } from '../format.ts';
import { Badge, Card } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { DeadlineBadge, nextDeadline, showDue, together } from './attention.tsx';
import type { ShownCase } from './presenter.ts';

export function Deadlines({ of: found }: { of: ShownCase }): ReactNode {
  const query = useGet<Listing<Counting>>(`/v1/cases/${found.id}/counting`);
  const groups = together(found).sort((a, b) => a.dueAt.localeCompare(b.dueAt));
  const next = groups.find(({ dueAt, settledAt }) => !settledAt && dueAt === nextDeadline(found)?.dueAt);
  return (
    <Card title="Deadlines, and how they were counted" flush>
      {groups.length === 0 && <Empty>This case has no deadlines.</Empty>}
      {groups.map((deadline) => (
        <details key={deadline.index} className="deadline" open={groups.length < 3 || deadline === next}>
          <summary>
            <span>
              <strong>{deadline.types.join(' / ')}</strong>{' '}
              {!deadline.isPeriod && <span className="muted">from {deadline.owedBy}</span>}
            </span>
            <span className="row tight">
              {showDue(deadline, found.calendar)}
              <DeadlineBadge deadline={deadline} />
              {deadline.withinThreshold && <Badge>Exception</Badge>}
            </span>
          </summary>
          <Loaded query={query}>{({ items }) => <Count counting={items[deadline.index]} />}</Loaded>
          {deadline.settledAt && (
            <p className="muted">
              {deadline.isPeriod ? 'Ended on' : 'No longer owed from'}{' '}
              {showInstant(deadline.settledAt, found.calendar)}.
            </p>
          )}
        </details>
      ))}
    </Card>
  );
}

function Count({ counting }: { counting: Counting | undefined }): ReactNode {
  return (
    counting && (
      <>
        <p>{counting.rule}</p>
        <ol className="days">
          {counting.days.map(({ date, number, skipped, note }) => (
            <li
              key={date}
              className={skipped ? 'skipped' : date === counting.days.at(-1)?.date ? 'due' : undefined}
            >
              <span>
                {showWeekday(date)} {showShortDate(date)}
              </span>
              <strong>{number ? `Day ${number}` : note}</strong>
              {number !== null && note}
            </li>
          ))}
        </ol>
      </>
    )
  );
}
