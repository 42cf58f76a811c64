import type { ReactNode } from 'react';
import type { RunView } from '../../../schemas/core/runs/api.ts';
import type { Comparison } from '../../../schemas/nz-gas/allocation/api.ts';
import { useGet } from '../../core/api/queries.ts';
import { withQuery } from '../../core/api/request.ts';
import { showNumber } from '../../core/format.ts';
import { AgainstAnother, signed } from '../../core/runs/figures.tsx';
import { Card } from '../../core/ui/page.tsx';
import { Loaded } from '../../core/ui/states.tsx';
import { type Column, Table } from '../../core/ui/table.tsx';
import { API } from './paths.ts';

type Change = Comparison['retailers'][number];

const CHANGES: Column<Change>[] = [
  { title: 'Retailer', kind: 'code', cell: ({ retailer }) => retailer },
  { title: 'That run, GJ', kind: 'number', cell: ({ before }) => showNumber(before) },
  { title: 'This run, GJ', kind: 'number', cell: ({ after }) => showNumber(after) },
  { title: 'Change, GJ', kind: 'number', cell: ({ change }) => signed(change) },
  { title: '%', kind: 'number', cell: ({ percent }) => percent && signed(percent) },
];

export function Compare({ run }: { run: RunView }): ReactNode {
  return <AgainstAnother run={run}>{(other) => <Changes id={run.id} other={other} />}</AgainstAnother>;
}

function Changes({ id, other }: { id: string; other: string }): ReactNode {
  const query = useGet<Comparison>(withQuery(`${API}/runs/${id}/compare`, { with: other }), 'fixed');
  return (
    <Loaded query={query}>
      {({ items, retailers }) => (
        <>
          <Card title="By retailer" flush>
            <Table rows={retailers} columns={CHANGES} empty="You have no allocation in either run." />
          </Card>
          <Card title="Changes by gate and retailer" flush>
            <Table<Comparison['items'][number]>
              rows={items.filter(({ before, after }) => before !== after)}
              empty="No retailer’s month at any gate has changed."
              columns={[{ title: 'Gate', kind: 'code', cell: ({ gasGate }) => gasGate }, ...CHANGES]}
            />
          </Card>
        </>
      )}
    </Loaded>
  );
}
