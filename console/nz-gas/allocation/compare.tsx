import type { ReactNode } from 'react';
import type { Comparison, RunView } from '../../../schemas/nz-gas/allocation/api.ts';
import { useGet } from '../../core/api/queries.ts';
import { type Listing, withQuery } from '../../core/api/request.ts';
import { showMonth, showNumber } from '../../core/format.ts';
import { FilterChoice, useFilters } from '../../core/ui/filters.tsx';
import { Card } from '../../core/ui/page.tsx';
import { Empty, Loaded } from '../../core/ui/states.tsx';
import { type Column, Table } from '../../core/ui/table.tsx';
import { API } from './paths.ts';

type Change = Comparison['retailers'][number];

const signed = (decimal: string): string => (/^-|^[0.]+$/.test(decimal) ? '' : '+') + showNumber(decimal);

const CHANGES: Column<Change>[] = [
  { title: 'Retailer', kind: 'code', cell: ({ retailer }) => retailer },
  { title: 'That run, GJ', kind: 'number', cell: ({ before }) => showNumber(before) },
  { title: 'This run, GJ', kind: 'number', cell: ({ after }) => showNumber(after) },
  { title: 'Change, GJ', kind: 'number', cell: ({ change }) => signed(change) },
  { title: '%', kind: 'number', cell: ({ percent }) => percent && signed(percent) },
];

export function Compare({ run }: { run: RunView }): ReactNode {
  const runs = useGet<Listing<RunView>>(`${API}/runs`);
  const others = runs.data?.items.filter(({ id, status }) => status === 'published' && id !== run.id) ?? [];
  const forerunner =
    others.find(({ id, period }) => period === run.period && Number(id) < Number(run.id)) ?? others[0];
  const { with: other = forerunner?.id } = useFilters().values;
  const query = useGet<Comparison>(
    other ? withQuery(`${API}/runs/${run.id}/compare`, { with: other }) : null,
    'fixed',
  );
  if (!other)
    return (
      <Loaded query={runs}>{() => <Empty>There is no other published run to compare it with.</Empty>}</Loaded>
    );
  const choices = Object.fromEntries(
    others.map(({ id, period, stage }) => [id, `Against run ${id}: ${showMonth(period)}, ${stage}`]),
  );
  return (
    <>
      <div className="row">
        <FilterChoice label="Run to compare with" name="with" value={other} options={choices} />
      </div>
      <Loaded query={query}>
        {({ items, retailers }) => (
          <>
            <Card title="By retailer" flush>
              <Table
                rows={retailers}
                keyOf={({ retailer }) => retailer}
                columns={CHANGES}
                empty="You have no allocation in either run."
              />
            </Card>
            <Card title="Changes by gate and retailer" flush>
              <Table<Comparison['items'][number]>
                rows={items.filter(({ before, after }) => before !== after)}
                keyOf={({ gasGate, retailer }) => `${gasGate} ${retailer}`}
                empty="No retailer’s month at any gate has changed."
                columns={[{ title: 'Gate', kind: 'code', cell: ({ gasGate }) => gasGate }, ...CHANGES]}
              />
            </Card>
          </>
        )}
      </Loaded>
    </>
  );
}
