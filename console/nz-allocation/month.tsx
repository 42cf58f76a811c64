import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import type { CaseView } from '../../schemas/cases/api.ts';
import type { GateView, RunView, Triggered } from '../../schemas/nz-allocation/api.ts';
import { AGENT_ROLES, STAGES, TIMETABLED_STAGES } from '../../schemas/nz-allocation/codes.ts';
import { useGet } from '../api/queries.ts';
import { type Listing, request, withQuery } from '../api/request.ts';
import { useMarketTime, useViewer } from '../api/session.ts';
import { addDays, inWords, showInstant, showMonth } from '../format.ts';
import { Chart } from '../ui/chart.tsx';
import { FormButton } from '../ui/dialog.tsx';
import { FilterChoice, useFilters } from '../ui/filters.tsx';
import { Field, optionsOf, type Values } from '../ui/form.tsx';
import { Card, Page } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { Table } from '../ui/table.tsx';
import { API, runPage } from './paths.ts';
import { RunStatus } from './run-status.tsx';
import { Submissions } from './submissions.tsx';

export function AllocationPage(): ReactNode {
  const { is, may } = useViewer();
  const today = useMarketTime()?.today;
  const cycles = useGet<Listing<CaseView>>('/v1/cases?kind=nz-allocation').data?.items ?? [];
  const everyRun = useGet<Listing<RunView>>(`${API}/runs`).data?.items ?? [];
  const lastMonth = today && addDays(`${today.slice(0, 7)}-01`, -1).slice(0, 7);
  const { period = lastMonth } = useFilters().values;
  const runs = useGet<Listing<RunView>>(period ? withQuery(`${API}/runs`, { period }) : null, ({ items }) =>
    items.some(({ status }) => status === 'running'),
  );
  const known = [
    lastMonth,
    period,
    ...cycles.map(({ subject }) => subject),
    ...everyRun.map((run) => run.period),
  ];
  const months = known
    .filter((month): month is string => /^\d{4}-(0[1-9]|1[0-2])$/.test(month ?? ''))
    .sort()
    .reverse();
  const cycle = cycles.find(({ subject }) => subject === period);
  const actions = (
    <>
      <FilterChoice
        label="Consumption period"
        name="period"
        value={period}
        options={Object.fromEntries(months.map((month) => [month, showMonth(month)]))}
      />
      {cycle && (
        <Link className="button" href={`/cases/${cycle.id}`}>
          Case {cycle.id}
        </Link>
      )}
      {period && is(...AGENT_ROLES) && may('allocation') && (
        <TriggerRun period={period} stage={cycle?.stage} />
      )}
    </>
  );
  return (
    <Page title="Allocation" actions={actions}>
      <Loaded query={runs}>
        {({ items }) => (
          <>
            <Submissions period={period ?? ''} cycle={cycle} runs={items} />
            <Card title="Runs" flush>
              <Table
                rows={items}
                keyOf={({ id }) => id}
                empty="This month has not been allocated yet."
                columns={[
                  { title: 'Run', kind: 'code', cell: ({ id }) => <Link href={runPage(id)}>Run {id}</Link> },
                  { title: 'Stage', cell: ({ stage }) => inWords(stage) },
                  { title: 'Status', cell: (run) => <RunStatus run={run} /> },
                  {
                    title: 'Asked for',
                    kind: 'code',
                    cell: ({ requestedAt, requestedBy }) =>
                      `${showInstant(requestedAt)} by ${requestedBy ?? 'the timetable'}`,
                  },
                  { title: 'Reason', cell: ({ rerun }) => rerun },
                ]}
              />
            </Card>
          </>
        )}
      </Loaded>
      {!is('tso') && <UfgOverTime />}
    </Page>
  );
}

function TriggerRun({ period, stage }: { period: string; stage: string | undefined }): ReactNode {
  const [, navigate] = useLocation();
  async function trigger(values: Values): Promise<string> {
    const { id, repeated } = await request<Triggered>('POST', `${API}/runs`, values);
    navigate(runPage(id));
    return repeated
      ? `That stage had been triggered already, as run ${id}. Give a reason to run it again.`
      : `Run ${id} has started.`;
  }
  return (
    <FormButton
      className="primary"
      label="Run allocation"
      title="Run an allocation"
      submit="Start the run"
      onSubmit={trigger}
    >
      <Field name="period" type="month" label="Consumption period" value={period} />
      <Field name="stage" label="Stage" options={optionsOf(STAGES, inWords)} value={stage} />
      <Field
        name="replaces"
        label="A special allocation replaces"
        options={{ '': 'No stage', ...optionsOf(TIMETABLED_STAGES, inWords) }}
      />
      <Field
        name="rerun"
        label="Reason, if it is a re-run"
        hint="Its reports go to every participant as soon as it is done."
      />
    </FormButton>
  );
}

function UfgOverTime(): ReactNode {
  const query = useGet<Listing<GateView>>(`${API}/ufg`);
  const gates = [...new Set(query.data?.items.map(({ gasGate }) => gasGate))].sort();
  const { gate } = useFilters().values;
  const lines = gate ? [gate] : gates.slice(0, 6);
  const choice = (
    <FilterChoice
      label="Gas gate"
      name="gate"
      any={gates.length > 6 ? 'The first six gates' : 'All gates'}
      options={Object.fromEntries(gates.map((code) => [code, code]))}
    />
  );
  return (
    <Card title="Unaccounted-for gas, as a share of injection" actions={choice}>
      <Loaded query={query}>
        {({ items }) => (
          <Chart
            label="Unaccounted-for gas by month"
            empty="No month has been published yet."
            unit="%"
            lines={lines}
            points={monthsSpanned(items).map((month) => ({
              x: showMonth(month),
              ...Object.fromEntries(
                items
                  .filter(({ period }) => period === month)
                  .map(({ gasGate, ufgPercent }) => [gasGate, Number(ufgPercent)]),
              ),
            }))}
          />
        )}
      </Loaded>
    </Card>
  );
}

/** Every month from the first to the last, so that one with no run leaves its gap. */
function monthsSpanned(items: GateView[]): string[] {
  const months: string[] = [];
  const last = items.at(-1)?.period ?? '';
  for (let month = items[0]?.period; month && month <= last; month = addDays(`${month}-01`, 31).slice(0, 7))
    months.push(month);
  return months;
}
