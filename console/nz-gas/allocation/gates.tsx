import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { RunView } from '../../../schemas/core/runs/api.ts';
import type { GateDays, GateView } from '../../../schemas/nz-gas/allocation/api.ts';
import { useGet } from '../../core/api/queries.ts';
import type { Listing } from '../../core/api/request.ts';
import { showNumber } from '../../core/format.ts';
import { Chart } from '../../core/ui/chart.tsx';
import { useFilters } from '../../core/ui/filters.tsx';
import { ListTable } from '../../core/ui/list-table.tsx';
import { Badge, Card } from '../../core/ui/page.tsx';
import { Loaded } from '../../core/ui/states.tsx';
import { API } from './paths.ts';

/** A run's gates, and the days of the one that is chosen. */
export function useGates({ id }: RunView): {
  gates: UseQueryResult<Listing<GateView>>;
  gate: string | undefined;
  days: UseQueryResult<GateDays>;
} {
  const gates = useGet<Listing<GateView>>(`${API}/runs/${id}/gates`, 'fixed');
  const { gate = gates.data?.items[0]?.gasGate } = useFilters().values;
  return {
    gates,
    gate,
    days: useGet<GateDays>(gate ? `${API}/runs/${id}/gates/${encodeURIComponent(gate)}` : null, 'fixed'),
  };
}

export function Gates({ run }: { run: RunView }): ReactNode {
  const filters = useFilters();
  const { gate, days } = useGates(run);
  return (
    <>
      {gate && (
        <Card title={`${gate}: daily injection against allocation, GJ`}>
          <Loaded query={days}>
            {({ items }) => (
              <Chart
                label={`Daily injection and allocation by retailer at ${gate}`}
                empty="This gate has no days."
                stacked
                bars={Object.keys(items[0]?.allocated ?? {})}
                lines={['Injection']}
                points={items.map(({ day, injection, allocated }) => ({
                  x: String(Number(day.slice(8))),
                  Injection: Number(injection),
                  ...Object.fromEntries(
                    Object.entries(allocated).map(([retailer, gj]) => [retailer, Number(gj)]),
                  ),
                }))}
              />
            )}
          </Loaded>
        </Card>
      )}
      <Card title="Gates" flush>
        <ListTable<GateView>
          path={`${API}/runs/${run.id}/gates`}
          isChanging="fixed"
          keyOf={({ gasGate }) => gasGate}
          isCurrent={({ gasGate }) => gasGate === gate}
          empty="You have no allocation in this run."
          columns={[
            {
              title: 'Gate',
              kind: 'code',
              cell: ({ gasGate, g1m }) => (
                <span className="row tight">
                  <Link href={filters.with({ gate: gasGate })} onClick={() => window.scrollTo(0, 0)}>
                    {gasGate}
                  </Link>
                  {g1m && <Badge>G1M</Badge>}
                </span>
              ),
            },
            { title: 'Injection GJ', kind: 'number', cell: ({ injection }) => showNumber(injection) },
            {
              title: 'Consumption GJ',
              kind: 'number',
              cell: ({ consumption }) => showNumber(consumption),
            },
            { title: 'UFG GJ', kind: 'number', cell: ({ ufg }) => showNumber(ufg) },
            { title: 'UFG %', kind: 'number', cell: ({ ufgPercent }) => ufgPercent },
            { title: 'Annual factor', kind: 'number', cell: ({ aufg }) => aufg },
            { title: 'Monthly factor', kind: 'number', cell: ({ monthlyFactor }) => monthlyFactor },
          ]}
        />
      </Card>
    </>
  );
}
