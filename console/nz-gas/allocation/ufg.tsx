import type { ReactNode } from 'react';
import type { GateView } from '../../../schemas/nz-gas/allocation/api.ts';
import { useGet } from '../../core/api/queries.ts';
import type { Listing } from '../../core/api/request.ts';
import { addDays, showMonth } from '../../core/format.ts';
import { Chart } from '../../core/ui/chart.tsx';
import { FilterChoice, useFilters } from '../../core/ui/filters.tsx';
import { optionsOf } from '../../core/ui/options.ts';
import { Card } from '../../core/ui/page.tsx';
import { Loaded } from '../../core/ui/states.tsx';
import { API } from './paths.ts';

export function UfgOverTime(): ReactNode {
  const query = useGet<Listing<GateView>>(`${API}/ufg`);
  const gates = [...new Set(query.data?.items.map(({ gasGate }) => gasGate))].sort();
  const { gate } = useFilters().values;
  const lines = gate ? [gate] : gates.slice(0, 6);
  const choice = (
    <FilterChoice
      label="Gas gate"
      name="gate"
      any={gates.length > 6 ? 'The first six gates' : 'All gates'}
      options={optionsOf(gates)}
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
