import type { ReactNode } from 'react';
import { Link, useParams } from 'wouter';
import type { RunView } from '../../schemas/nz-allocation/api.ts';
import { ANALYSTS } from '../../schemas/nz-allocation/codes.ts';
import { useGet } from '../api/queries.ts';
import { useViewer } from '../api/session.ts';
import { showInstant, showMonth } from '../format.ts';
import { Tabs, useFilters } from '../ui/filters.tsx';
import { Notice, Page } from '../ui/page.tsx';
import { FaultList, Loaded } from '../ui/states.tsx';
import { Compare } from './compare.tsx';
import { Explain } from './explain.tsx';
import { Gates } from './gates.tsx';
import { API } from './paths.ts';
import { PublishedReports } from './reports.tsx';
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
            The {run.stage} allocation of{' '}
            <Link href={`/allocation?period=${run.period}`}>{showMonth(run.period)}</Link>
            {run.frozenAt && `, from the inputs of ${showInstant(run.frozenAt)}`}
            {run.rerun && `. Re-run: ${run.rerun}`}
          </>
        )
      }
      actions={
        seesAll &&
        run?.frozenAt && (
          <a className="button" href={`${API}/runs/${id}/inputs`} download>
            Export inputs
          </a>
        )
      }
    >
      <Loaded query={query}>{(shown) => <Results run={shown} figures={seesAll || is('retailer')} />}</Loaded>
    </Page>
  );
}

function Results({ run, figures }: { run: RunView; figures: boolean }): ReactNode {
  const { tab = 'gates' } = useFilters().values;
  if (run.status === 'running')
    return (
      <Notice tone="info" title="The run is under way">
        Its results and reports appear here together when it is published.
      </Notice>
    );
  if (run.status === 'failed')
    return (
      <>
        <Notice tone="warn" title="The run failed, and nothing was published" />
        <FaultList faults={run.errors} />
      </>
    );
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
