import type { ReactNode } from 'react';
import type { Decision } from '../../../schemas/core/runs/lifecycle.ts';
import type { RunView } from '../../../schemas/nz-gas/allocation/api.ts';
import { showInstant } from '../../core/format.ts';
import { Notice } from '../../core/ui/page.tsx';
import { FaultList } from '../../core/ui/states.tsx';

export const showDecision = (verb: string, { by, at, reason }: Decision): string =>
  `${verb} by ${by ?? 'Linepack'} on ${showInstant(at)}: ${reason}`;

/** Where a run stands, and why. */
export function RunNotices({ run }: { run: RunView }): ReactNode {
  const { status, hold, approval, cancellation, errors } = run;
  return (
    <>
      {status === 'running' && (
        <Notice
          tone="info"
          title={errors.length > 0 ? 'A step failed, and is being tried again' : 'The run is under way'}
        >
          {hold && !approval
            ? `It will wait for approval. ${showDecision('Held', hold)}`
            : 'Its results and reports appear here together when it is published.'}
        </Notice>
      )}
      {status === 'held' && (
        <Notice tone="warn" title="The run is held for approval, and nothing has been published">
          {hold && showDecision('Held', hold)}
        </Notice>
      )}
      {status === 'failed' && <Notice tone="warn" title="The run failed, and nothing was published" />}
      {status === 'cancelled' && (
        <Notice tone="warn" title="The run was cancelled, and nothing was published">
          {cancellation && showDecision('Cancelled', cancellation)}
        </Notice>
      )}
      {status === 'published' && approval && (
        <Notice tone="good" title="The run was held, and then approved">
          {showDecision('Approved', approval)}
        </Notice>
      )}
      <FaultList faults={errors} />
    </>
  );
}
