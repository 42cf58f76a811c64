import type { ReactNode } from 'react';
import type { RunView } from '../../../schemas/core/runs/api.ts';
import type { Explanation, FigureView } from '../../../schemas/nz-gas/allocation/explanation.ts';
import { useGet } from '../../core/api/queries.ts';
import { withQuery } from '../../core/api/request.ts';
import { showDate, showNumber } from '../../core/format.ts';
import { FilterChoice, useFilters } from '../../core/ui/filters.tsx';
import { optionsOf } from '../../core/ui/options.ts';
import { Badge, Card, Facts } from '../../core/ui/page.tsx';
import { Empty, Loaded } from '../../core/ui/states.tsx';
import { useGates } from './gates.tsx';
import { API } from './paths.ts';

export function Explain({ run }: { run: RunView }): ReactNode {
  const { gates, gate, days } = useGates(run);
  const { day = `${run.period}-01`, retailer: chosen = '' } = useFilters().values;
  const retailers = Object.keys(days.data?.items[0]?.allocated ?? {});
  const retailer = retailers.includes(chosen) ? chosen : retailers[0];
  const query = useGet<Explanation>(
    retailer ? withQuery(`${API}/runs/${run.id}/explain`, { gasGate: gate, day, retailer }) : null,
    'fixed',
  );
  if (!gate) return <Loaded query={gates}>{() => <Empty>You have no allocation in this run.</Empty>}</Loaded>;
  return (
    <>
      <div className="row">
        <FilterChoice
          label="Gas gate"
          name="gate"
          value={gate}
          options={optionsOf(gates.data?.items.map(({ gasGate }) => gasGate) ?? [])}
        />
        <FilterChoice
          label="Day"
          name="day"
          value={day}
          options={optionsOf(days.data?.items.map((each) => each.day) ?? [], showDate)}
        />
        <FilterChoice label="Retailer" name="retailer" value={retailer} options={optionsOf(retailers)} />
      </div>
      <Loaded query={days}>
        {() =>
          retailer ? (
            <Loaded query={query}>{(found) => <Chain of={found} />}</Loaded>
          ) : (
            <Empty>Nobody trades at this gate.</Empty>
          )
        }
      </Loaded>
    </>
  );
}

function Chain({
  of: { retailer, injection, month, residualProfile, rows, published },
}: {
  of: Explanation;
}): ReactNode {
  return (
    <div className="columns">
      <div className="stack">
        {rows.length === 0 && <Empty>{retailer} has nothing at this gate on this day.</Empty>}
        {rows.map(({ group, contract, figures, steps, allocated, estimated }) => (
          <Card
            key={`${group} ${contract}`}
            title={`Group ${group}, contract ${contract}`}
            actions={
              <>
                {estimated && <Badge tone="warn">Estimated</Badge>}
                <strong>{showNumber(allocated)} GJ</strong>
              </>
            }
          >
            <ol className="steps">
              <li>
                <Figures of={figures} />
              </li>
              {steps.map((step) => (
                <li key={step}>{step}</li>
              ))}
            </ol>
          </Card>
        ))}
      </div>
      <Card title={`${retailer} is allocated ${showNumber(published)} GJ`}>
        <Facts
          of={[
            ['The day’s injection', <Figures key="injection" of={injection.figures} />],
            ['The month’s injection', `${showNumber(month.injection)} GJ`],
            ['Groups 1 and 2', `${showNumber(month.timeOfUse)} GJ`],
            ['Groups 3 to 6', `${showNumber(month.otherConsumption)} GJ`],
            ['AUFG', month.aufg],
            ['MUFG', month.mufg],
            ['G1M MUFG', month.g1mMufg],
            [
              'Residual profile',
              `${showNumber(residualProfile.beforeFloor)} of ${showNumber(residualProfile.total)} GJ`,
            ],
          ]}
        />
      </Card>
    </div>
  );
}

function Figures({ of: figures }: { of: FigureView[] }): ReactNode {
  return figures.map(({ gasGate, icp, profile, gj, source, estimate }) => (
    <p key={`${gasGate} ${icp} ${profile}`}>
      {showNumber(gj)} GJ at {icp ?? gasGate}{' '}
      <span className="muted">
        {source
          ? `from ${source.file}, line ${source.line}`
          : `estimated as ${estimate?.map(({ name, value }) => `${value} (${name})`).join(' × ')}`}
      </span>
    </p>
  ));
}
