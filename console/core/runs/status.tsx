import type { ReactNode } from 'react';
import type { RunView } from '../../../schemas/core/runs/api.ts';
import type { CalendarId } from '../../../schemas/core/time.ts';
import { count, inWords, showInstant } from '../format.ts';
import { Badge } from '../ui/page.tsx';
import type { Column } from '../ui/table.tsx';

const TONES = { held: 'warn', published: 'good', failed: 'bad', cancelled: 'plain' } as const;

type RunState = Pick<RunView, 'status' | 'progress' | 'findings' | 'requestedAt' | 'requestedBy'>;

export function RunStatus({ run: { status, progress } }: { run: RunState }): ReactNode {
  if (status !== 'running') return <Badge tone={TONES[status]}>{inWords(status)}</Badge>;
  const { step, done, total } = progress;
  return (
    <span className="row tight" role="status">
      <Badge tone="info">{inWords(step)}</Badge>
      <progress aria-label="Progress" {...(total > 0 && { max: total, value: done })} />
      {total > 0 && step !== 'publishing' && `${done} of ${total}${step === 'reporting' ? ' reports' : ''}`}
    </span>
  );
}

/** The columns that every list of runs has. */
export function stateColumns<Run extends RunState>(calendarOf: (run: Run) => CalendarId): Column<Run>[] {
  const askedFor = (run: Run): string =>
    `${showInstant(run.requestedAt, calendarOf(run))} by ${run.requestedBy ?? 'the timetable'}`;
  return [
    { title: 'Status', cell: (run) => <RunStatus run={run} /> },
    {
      title: 'Findings',
      cell: ({ findings: { length } }) => length > 0 && <Badge tone="warn">{count(length, 'finding')}</Badge>,
    },
    { title: 'Asked for', kind: 'code', cell: askedFor },
  ];
}
