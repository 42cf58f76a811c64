import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { type CalculationView, RUNS_PATH, type RunView } from '../../../schemas/core/runs/api.ts';
import { JOB_STATUSES } from '../../../schemas/core/runs/lifecycle.ts';
import { useGet } from '../api/queries.ts';
import { type Listing, withQuery } from '../api/request.ts';
import { useViewer } from '../api/session.ts';
import { capitalised, count, inWords, showInstant } from '../format.ts';
import { useMarkets } from '../markets.tsx';
import { FilterChoice, useFilters } from '../ui/filters.tsx';
import { ListTable } from '../ui/list-table.tsx';
import { optionsOf } from '../ui/options.ts';
import { Badge, Page } from '../ui/page.tsx';
import { runPage, showPeriod, showTitle, usePresenter } from './presenter.ts';
import { RunStatus } from './status.tsx';
import { TriggerRun } from './trigger.tsx';

export function RunsPage(): ReactNode {
  const { chosen, shown } = useMarkets();
  const { may } = useViewer();
  const { kind, status, after } = useFilters().values;
  const calculations = useGet<Listing<CalculationView>>('/v1/calculations').data?.items ?? [];
  const offered = shown.flatMap(({ id, name: place }) =>
    calculations.filter(({ market }) => market === id).map((each) => ({ ...each, place })),
  );
  const kinds = Object.fromEntries(offered.map((each) => [each.kind, `${each.place}: ${each.name}`]));
  const market = chosen?.id ?? (shown.length === 1 ? shown[0]?.id : undefined);
  const query = useGet<Listing<RunView>>(
    withQuery(RUNS_PATH, { kind, status, market, after, limit: 50 }),
    ({ items }) => items.some((run) => run.status === 'running'),
  );
  // With several to choose from, the filter says which the button triggers.
  const only = offered.length === 1 ? offered[0] : offered.find((each) => each.kind === kind);
  const actions = (
    <>
      {offered.length > 1 && (
        <FilterChoice label="Calculation" name="kind" any="Any calculation" options={kinds} />
      )}
      <FilterChoice
        label="Status"
        name="status"
        any="Any status"
        options={optionsOf(JOB_STATUSES, inWords)}
      />
      {only?.mayTrigger && may('allocation') && <TriggerRun calculation={only} />}
    </>
  );
  return (
    <Page title="Runs" actions={actions}>
      <div className="card">
        <ListTable
          query={query}
          paged
          keyOf={({ id }) => id}
          empty="There are no such runs."
          columns={[
            { title: 'Run', kind: 'code', cell: ({ id }) => <Link href={runPage(id)}>Run {id}</Link> },
            shown.length > 1 && {
              title: 'Market',
              cell: (run) => shown.find(({ id }) => id === run.market)?.name,
            },
            { title: 'Calculation', cell: (run) => capitalised(showTitle(run).replace(/^the /, '')) },
            { title: 'Period', cell: ({ period }) => showPeriod(period) },
            { title: 'Status', cell: (run) => <RunStatus run={run} /> },
            {
              title: 'Findings',
              cell: ({ findings: { length } }) =>
                length > 0 && <Badge tone="warn">{count(length, 'finding')}</Badge>,
            },
            { title: 'Asked for', kind: 'code', cell: (run) => <AskedFor run={run} /> },
          ]}
        />
      </div>
    </Page>
  );
}

function AskedFor({ run }: { run: RunView }): ReactNode {
  return `${showInstant(run.requestedAt, usePresenter(run).calendar)} by ${run.requestedBy ?? 'the timetable'}`;
}
