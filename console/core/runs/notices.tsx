import type { ReactNode } from 'react';
import type { RunView } from '../../../schemas/core/runs/api.ts';
import type { Decision } from '../../../schemas/core/runs/lifecycle.ts';
import type { CalendarId } from '../../../schemas/core/time.ts';
import { showInstant } from '../format.ts';
import { Notice } from '../ui/page.tsx';
import { FaultList } from '../ui/states.tsx';
import { usePresenter } from './presenter.ts';

export const showDecision = (verb: string, { by, at, reason }: Decision, calendar: CalendarId): string =>
  `${verb} by ${by ?? 'Linepack'} on ${showInstant(at, calendar)}: ${reason}`;

/** Where a run stands, and why. */
export function RunNotices({ run }: { run: RunView }): ReactNode {
  const { status, hold, approval, cancellation, errors } = run;
  const { calendar } = usePresenter(run);
  return (
    <>
      {status === 'running' && (
        <Notice
          tone="info"
          title={errors.length > 0 ? 'A step failed, and is being tried again' : 'The run is under way'}
        >
          {hold && !approval
            ? `It will wait for approval. ${showDecision('Held', hold, calendar)}`
            : 'Its results and reports appear here together when it is published.'}
        </Notice>
      )}
      {status === 'held' && (
        <Notice tone="warn" title="The run is held for approval, and nothing has been published">
          {hold && showDecision('Held', hold, calendar)}
        </Notice>
      )}
      {status === 'failed' && <Notice tone="warn" title="The run failed, and nothing was published" />}
      {status === 'cancelled' && (
        <Notice tone="warn" title="The run was cancelled, and nothing was published">
          {cancellation && showDecision('Cancelled', cancellation, calendar)}
        </Notice>
      )}
      {status === 'published' && approval && (
        <Notice tone="good" title="The run was held, and then approved">
          {showDecision('Approved', approval, calendar)}
        </Notice>
      )}
      <FaultList faults={errors} />
    </>
  );
}
