import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { type CalculationView, RUNS_PATH, type RunView } from '../../../schemas/core/runs/api.ts';
import { JOB_STATUSES } from '../../../schemas/core/runs/lifecycle.ts';
import { useItems } from '../api/queries.ts';
import { useViewer } from '../api/session.ts';
import { capitalised, inWords } from '../format.ts';
import { useMarkets } from '../markets.tsx';
import { FilterChoice, useFilters } from '../ui/filters.tsx';
import { ListTable } from '../ui/list-table.tsx';
import { optionsOf } from '../ui/options.ts';
import { Page } from '../ui/page.tsx';
import { runPage, showPeriod, showTitle } from './presenter.ts';
import { stateColumns } from './status.tsx';
import { TriggerRun } from './trigger.tsx';

export function RunsPage(): ReactNode {
  const { shown, home, withId } = useMarkets();
  const { may } = useViewer();
  const { kind, status } = useFilters().values;
  const calculations = useItems<CalculationView>('/v1/calculations');
  const offered = shown.flatMap(({ id, name: place }) =>
    calculations.filter(({ market }) => market === id).map((each) => ({ ...each, place })),
  );
  const kinds = Object.fromEntries(offered.map((each) => [each.kind, `${each.place}: ${each.name}`]));
  const market = shown.length === 1 ? home.id : undefined;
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
        <ListTable<RunView>
          path={RUNS_PATH}
          criteria={{ kind, status, market, limit: 50 }}
          isChanging={({ items }) => items.some((run) => run.status === 'running')}
          paged
          empty="There are no such runs."
          columns={[
            { title: 'Run', kind: 'code', cell: ({ id }) => <Link href={runPage(id)}>Run {id}</Link> },
            shown.length > 1 && {
              title: 'Market',
              cell: (run) => shown.find(({ id }) => id === run.market)?.name,
            },
            { title: 'Calculation', cell: (run) => capitalised(showTitle(run).replace(/^the /, '')) },
            { title: 'Period', cell: ({ period }) => showPeriod(period) },
            ...stateColumns((run: RunView) => withId(run.market).calendar),
          ]}
        />
      </div>
    </Page>
  );
}
