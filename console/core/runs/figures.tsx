import type { ReactNode } from 'react';
import { Link } from 'wouter';
import {
  type Explanation,
  type FigureChange,
  RUNS_PATH,
  type RunView,
} from '../../../schemas/core/runs/api.ts';
import type { Figure } from '../../../schemas/core/runs/calculation.ts';
import { useGet } from '../api/queries.ts';
import { type Listing, withQuery } from '../api/request.ts';
import { showNumber } from '../format.ts';
import { FilterChoice, useFilters } from '../ui/filters.tsx';
import { ListTable } from '../ui/list-table.tsx';
import { Card } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { showPeriod, showTitle } from './presenter.ts';

const MOST = { rows: 1000, rest: 'The API lists them all.' };

export const signed = (decimal: string): string =>
  (/^-|^[0.]+$/.test(decimal) ? '' : '+') + showNumber(decimal);

/** A run's figures, and the explanation of the one that is chosen. */
export function Figures({ run }: { run: RunView }): ReactNode {
  const filters = useFilters();
  const { figure } = filters.values;
  const path = `${RUNS_PATH}/${run.id}`;
  const explanation = useGet<Explanation>(figure ? withQuery(`${path}/explain`, { figure }) : null, 'fixed');
  return (
    <>
      {figure && (
        <Loaded query={explanation}>
          {({ name, value, unit, steps }) => (
            <Card title={`${name}: ${showNumber(value)} ${unit}`}>
              {steps.length > 0 ? <pre>{steps.join('\n')}</pre> : <Empty>It has no explanation.</Empty>}
            </Card>
          )}
        </Loaded>
      )}
      <Card title="Figures" flush>
        <ListTable<Figure>
          path={`${path}/figures`}
          isChanging="fixed"
          keyOf={({ name }) => name}
          most={MOST}
          empty="The run has no figures for you."
          columns={[
            {
              title: 'Figure',
              cell: ({ name }) => <Link href={filters.with({ figure: name })}>{name}</Link>,
            },
            { title: 'Participant', kind: 'code', cell: ({ participant }) => participant },
            { title: 'Value', kind: 'number', cell: ({ value, unit }) => `${showNumber(value)} ${unit}` },
          ]}
        />
      </Card>
    </>
  );
}

/** Offers the other published runs of the kind, starting with the one that this run revised. */
export function AgainstAnother({
  run,
  children,
}: {
  run: RunView;
  children(other: string): ReactNode;
}): ReactNode {
  const runs = useGet<Listing<RunView>>(withQuery(RUNS_PATH, { kind: run.kind, status: 'published' }));
  const others = runs.data?.items.filter(({ id }) => id !== run.id) ?? [];
  const revised = others.find(({ id, period }) => period === run.period && Number(id) < Number(run.id));
  const { with: other = (revised ?? others[0])?.id } = useFilters().values;
  if (!other)
    return (
      <Loaded query={runs}>{() => <Empty>There is no other published run to compare it with.</Empty>}</Loaded>
    );
  const choices = others.map((each) => [
    each.id,
    `Against run ${each.id}: ${showPeriod(each.period)}, ${showTitle(each)}`,
  ]);
  return (
    <>
      <div className="row">
        <FilterChoice
          label="Run to compare with"
          name="with"
          value={other}
          options={Object.fromEntries(choices)}
        />
      </div>
      {children(other)}
    </>
  );
}

export function Compare({ run }: { run: RunView }): ReactNode {
  return <AgainstAnother run={run}>{(other) => <Changes id={run.id} other={other} />}</AgainstAnother>;
}

function Changes({ id, other }: { id: string; other: string }): ReactNode {
  return (
    <Card title="Changes" flush>
      <ListTable<FigureChange>
        path={`${RUNS_PATH}/${id}/compare`}
        criteria={{ with: other }}
        isChanging="fixed"
        keyOf={({ name }) => name}
        most={MOST}
        empty="No figure has changed."
        columns={[
          { title: 'Figure', cell: ({ name }) => name },
          { title: 'That run', kind: 'number', cell: ({ before }) => before && showNumber(before) },
          { title: 'This run', kind: 'number', cell: ({ after }) => after && showNumber(after) },
          { title: 'Change', kind: 'number', cell: ({ change, unit }) => `${signed(change)} ${unit}` },
        ]}
      />
    </Card>
  );
}
