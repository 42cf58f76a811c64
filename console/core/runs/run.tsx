import type { ReactNode } from 'react';
import { Link, useParams } from 'wouter';
import { RUNS_PATH, type RunView } from '../../../schemas/core/runs/api.ts';
import { useGet } from '../api/queries.ts';
import { InMarket, useViewer } from '../api/session.ts';
import { capitalised, showInstant } from '../format.ts';
import { Tabs, useFilters } from '../ui/filters.tsx';
import { Page } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { RunActions } from './actions.tsx';
import { Compare, Figures } from './figures.tsx';
import { Findings } from './findings.tsx';
import { RunNotices } from './notices.tsx';
import { type RunPanels, showPeriod, showTitle, usePresenter } from './presenter.ts';
import { PublishedReports } from './reports.tsx';
import { RunStatus } from './status.tsx';

const PANELS: RunPanels = {
  figures: { label: 'Figures', Panel: Figures },
  compare: { label: 'Compare', Panel: Compare },
};

const Reports = ({ run }: { run: RunView }): ReactNode => <PublishedReports criteria={{ run: run.id }} />;

export function RunPage(): ReactNode {
  const { id = '' } = useParams();
  const query = useGet<RunView>(
    `${RUNS_PATH}/${encodeURIComponent(id)}`,
    ({ status }) => status === 'running',
  );
  const run = query.data;
  return (
    <Page
      title={`Run ${id}`}
      badges={run && <RunStatus run={run} />}
      lead={run && <Lead run={run} />}
      actions={run && <RunActions run={run} />}
    >
      <Loaded query={query}>
        {(shown) => (
          <InMarket value={shown.market}>
            <RunNotices run={shown} />
            <Findings run={shown} />
            <Results run={shown} />
          </InMarket>
        )}
      </Loaded>
    </Page>
  );
}

function Lead({ run }: { run: RunView }): ReactNode {
  const { periodHref, calendar } = usePresenter(run);
  const period = showPeriod(run.period);
  return (
    <>
      {capitalised(showTitle(run))} of{' '}
      {periodHref ? <Link href={periodHref(run.period)}>{period}</Link> : period}
      {run.frozenAt && `, from the inputs of ${showInstant(run.frozenAt, calendar)}`}
      {run.rerun && `. Re-run: ${run.rerun}`}
    </>
  );
}

function Results({ run }: { run: RunView }): ReactNode {
  const [viewer, presenter] = [useViewer(), usePresenter(run)];
  const { tab } = useFilters().values;
  const examines = run.allowed.includes('examine');
  if (!examines && run.status !== 'published') return null;
  const panels = Object.entries({
    ...(examines && (presenter.panels?.(viewer) ?? PANELS)),
    reports: { label: 'Reports', Panel: Reports },
  });
  const [name, shown] = panels.find(([each]) => each === tab) ?? panels[0] ?? [];
  const options = Object.fromEntries(panels.map(([each, { label }]) => [each, label]));
  return (
    <>
      <Tabs label="Results" name="tab" options={options} value={name} />
      {shown && <shown.Panel run={run} />}
    </>
  );
}
