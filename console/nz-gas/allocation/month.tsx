import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import type { RunView } from '../../../schemas/nz-gas/allocation/api.ts';
import { isStage } from '../../../schemas/nz-gas/allocation/job.ts';
import { useGet, useItems } from '../../core/api/queries.ts';
import { type Listing, withQuery } from '../../core/api/request.ts';
import { useToday, useViewer } from '../../core/api/session.ts';
import { addDays, inWords, showMonth } from '../../core/format.ts';
import { stateColumns } from '../../core/runs/status.tsx';
import { FilterChoice, useFilters } from '../../core/ui/filters.tsx';
import { optionsOf } from '../../core/ui/options.ts';
import { Card, Page } from '../../core/ui/page.tsx';
import { Loaded } from '../../core/ui/states.tsx';
import { Table } from '../../core/ui/table.tsx';
import { useActsAsAgent } from './agent.ts';
import { JobsNeedingAttention } from './attention.tsx';
import { HoldStage, StageHolds } from './holds.tsx';
import { API, runPage } from './paths.ts';
import { Submissions } from './submissions.tsx';
import { TriggerAllocation } from './trigger.tsx';
import { UfgOverTime } from './ufg.tsx';
import { SubmissionWarnings } from './warnings.tsx';

export function AllocationPage(): ReactNode {
  const { is } = useViewer();
  const acts = useActsAsAgent();
  const today = useToday('nz');
  const cycles = useItems<CaseView>('/v1/cases?kind=nz-allocation');
  const everyRun = useItems<RunView>(`${API}/runs`);
  const lastMonth = today && addDays(`${today.slice(0, 7)}-01`, -1).slice(0, 7);
  const { period = lastMonth } = useFilters().values;
  const runs = useGet<Listing<RunView>>(
    period ? withQuery(`${API}/runs`, { period, reports: String(acts) }) : null,
    ({ items }) => items.some(({ status }) => status === 'running'),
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
        options={optionsOf(months, showMonth)}
      />
      {cycle && (
        <Link className="button" href={`/cases/${cycle.id}`}>
          Case {cycle.id}
        </Link>
      )}
      {period && <HoldStage period={period} stage={cycle?.stage} />}
      {period && acts && <TriggerAllocation period={period} stage={cycle?.stage} />}
    </>
  );
  return (
    <Page title="Allocation" actions={actions}>
      <JobsNeedingAttention />
      {period && <StageHolds period={period} />}
      {period && <SubmissionWarnings period={period} stage={cycle?.stage} />}
      <Loaded query={runs}>
        {({ items }) => (
          <>
            <Submissions period={period ?? ''} cycle={cycle} runs={items} />
            <Card title="Runs" flush>
              <Table
                rows={items.filter(({ stage, status }) => isStage(stage) || status !== 'published')}
                empty="This month has not been allocated yet."
                columns={[
                  { title: 'Run', kind: 'code', cell: ({ id }) => <Link href={runPage(id)}>Run {id}</Link> },
                  {
                    title: 'Stage',
                    cell: ({ stage }) => (isStage(stage) ? inWords(stage) : `Report ${stage}`),
                  },
                  ...stateColumns<RunView>(() => 'nz'),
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
