import { isTimeOfUse } from '../../../../schemas/nz-gas/allocation/codes.ts';
import { toGj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import { distinct, sortedGroups } from '../../../core/lists.ts';
import { sum } from '../../../core/quantities.ts';
import type { Consumption } from '../calculation/figures.ts';
import { tsoOn } from '../setting.ts';
import { consentedTo, retailers } from './audiences.ts';
import { dailyAllocation, type Wanted } from './daily.ts';
import { type Draft, draft, type RecordIn } from './draft.ts';
import { groupRows } from './industry.ts';
import type { Run } from './run.ts';
import { weldedPointReports } from './welded-points.ts';

/** GAR130, GAR150, GAR170b and GAR180b */
export function transmissionReports(run: Run): Draft[] {
  const { setting } = run.month;
  const tsos = distinct(
    setting.onDay.flatMap(({ feeds }, index) =>
      distinct([...feeds.keys()].flatMap((code) => tsoOn(setting, code, index) ?? [])),
    ),
  ).sort();
  return [
    ...tsos.flatMap((tso) => weldedPointReports(run, tso)),
    ...changes(run, tsos),
    ...nonTouReports(run),
  ];
}

function changes(run: Run, tsos: string[]): Draft[] {
  const { last } = run.earlier;
  if (!last) return [];
  const before = new Map(last.gates.map((gate) => [gate.gasGate, gate]));
  const records = distinct([...run.totals.keys(), ...before.keys()])
    .sort()
    .flatMap((gasGate): RecordIn<'GAR150'>[] => {
      const [was, is] = [before.get(gasGate), run.totals.get(gasGate)];
      if (was?.fingerprint === is?.fingerprint) return [];
      const [previousInjection, injection] = [toGj(was?.injection ?? 0n), toGj(is?.injection ?? 0n)];
      const injectionChanged = injection === previousInjection ? 'No' : 'Yes';
      return [{ period: run.period, gasGate, injectionChanged, previousInjection, injection }];
    });
  // Its header has the two stages compared before the date, as in the specification's example.
  const stages = [last.stage, run.stage].map((stage) => stage.charAt(0).toUpperCase() + stage.slice(1));
  const recipients = distinct([
    ...tsos,
    ...retailers(
      run,
      run.groups.map(({ retailer }) => retailer),
    ),
  ]);
  return recipients.map((to) =>
    draft(
      run,
      'GAR150',
      { to },
      () => records,
      (header) => [header.toSpliced(5, 0, ...stages)],
    ),
  );
}

function nonTouReports(run: Run): Draft[] {
  return consentedTo(run, 'tso').flatMap(({ to, consenting }) => {
    const wanted: Wanted = ({ retailer, group }, gasGate, index) =>
      consenting.has(retailer) && !isTimeOfUse(group) && tsoOn(run.month.setting, gasGate, index) === to;
    const summary = (): RecordIn<'GAR170b'>[] =>
      run.month.gates.flatMap(({ gate, consumption, monthly }) => {
        const shown = consumption.flatMap((figure): Consumption[] => {
          const own = (figure.days ?? [figure.day - 1]).filter((index) => wanted(figure, gate.code, index));
          const mj = sum(own.map((index) => monthly.byDay.get(figure)?.[index] ?? figure.mj));
          return own.length > 0 ? [{ ...figure, mj }] : [];
        });
        return sortedGroups(shown, ({ retailer }) => [retailer]).flatMap((own) => groupRows(run, gate, own));
      });
    return [
      draft(run, 'GAR170b', { to }, summary),
      draft(run, 'GAR180b', { to }, () => dailyAllocation(run, wanted)),
    ];
  });
}
