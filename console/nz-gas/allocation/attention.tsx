import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { RunView } from '../../../schemas/nz-gas/allocation/api.ts';
import { isStage } from '../../../schemas/nz-gas/allocation/job.ts';
import { useItems } from '../../core/api/queries.ts';
import { withQuery } from '../../core/api/request.ts';
import { showMonth } from '../../core/format.ts';
import { Notice } from '../../core/ui/page.tsx';
import { useActsAsAgent } from './agent.ts';
import { API, runPage } from './paths.ts';

/** The jobs of every month that are held, or that failed and have not been dealt with. */
export function JobsNeedingAttention(): ReactNode {
  const path = useActsAsAgent() ? withQuery(`${API}/runs`, { attention: 'true' }) : null;
  return useItems<RunView>(path).map(({ id, period, stage, status, errors, hold }) => (
    <Notice
      key={id}
      tone={status === 'held' ? 'warn' : 'bad'}
      title={`The ${stage} ${isStage(stage) ? 'allocation' : 'report'} of ${showMonth(period)} ${status === 'held' ? 'is held for approval' : 'failed'}`}
      actions={
        <Link className="button" href={runPage(id)}>
          Review run {id}
        </Link>
      }
    >
      {status === 'held' ? hold?.reason : errors[0]?.message}
    </Notice>
  ));
}
