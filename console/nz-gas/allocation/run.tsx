import type { ReactNode } from 'react';
import { Link, useParams } from 'wouter';
import type { RunView } from '../../../schemas/nz-gas/allocation/api.ts';
import { AGENT_ROLES, ANALYSTS } from '../../../schemas/nz-gas/allocation/codes.ts';
import { isStage } from '../../../schemas/nz-gas/allocation/job.ts';
import { useGet } from '../../core/api/queries.ts';
import { useViewer } from '../../core/api/session.ts';
import { showInstant, showMonth } from '../../core/format.ts';
import { Tabs, useFilters } from '../../core/ui/filters.tsx';
import { Page } from '../../core/ui/page.tsx';
import { Loaded } from '../../core/ui/states.tsx';
import { Compare } from './compare.tsx';
import { Explain } from './explain.tsx';
import { Findings } from './findings.tsx';
import { Gates } from './gates.tsx';
import { API } from './paths.ts';
import { PublishedReports } from './reports.tsx';
import { RunActions } from './run-actions.tsx';
import { RunNotices } from './run-notices.tsx';
import { RunStatus } from './run-status.tsx';

const TABS = { gates: 'Gates', explain: 'Explain', compare: 'Compare', reports: 'Reports' };

export function RunPage(): ReactNode {
  const { id = '' } = useParams();
  const { is } = useViewer();
  const query = useGet<RunView>(
    `${API}/runs/${encodeURIComponent(id)}`,
    ({ status }) => status === 'running',
  );
  const run = query.data;
  const seesAll = is(...ANALYSTS);
  return (
    <Page
      title={`Run ${id}`}
      badges={run && <RunStatus run={run} />}
      lead={
        run && (
          <>
            The {run.stage} {isStage(run.stage) ? 'allocation' : 'report'} of{' '}
            <Link href={`/allocation?period=${run.period}`}>{showMonth(run.period)}</Link>
            {run.frozenAt && `, from the inputs of ${showInstant(run.frozenAt)}`}
            {run.rerun && `. Re-run: ${run.rerun}`}
          </>
        )
      }
      actions={
        run && (
          <>
            {seesAll && run.frozenAt && isStage(run.stage) && (
              <a className="button" href={`${API}/runs/${id}/inputs`} download>
                Export inputs
              </a>
            )}
            <RunActions run={run} />
          </>
        )
      }
    >
      <Loaded query={query}>
        {(shown) => (
          <>
            <RunNotices run={shown} />
            <Findings findings={shown.findings} />
            {(shown.status === 'published' || (shown.status === 'held' && is(...AGENT_ROLES))) && (
              <Results run={shown} figures={isStage(shown.stage) && (seesAll || is('retailer'))} />
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Results({ run, figures }: { run: RunView; figures: boolean }): ReactNode {
  const { tab = 'gates' } = useFilters().values;
  const reports = <PublishedReports criteria={{ run: run.id }} />;
  if (!figures) return reports;
  return (
    <>
      <Tabs label="Results" name="tab" options={TABS} value={tab} />
      {tab === 'explain' ? (
        <Explain run={run} />
      ) : tab === 'compare' ? (
        <Compare run={run} />
      ) : tab === 'reports' ? (
        reports
      ) : (
        <Gates run={run} />
      )}
    </>
  );
}
