import type { Comparison, RunView } from '../../schemas/nz-allocation/api.ts';
import type { Explanation, FigureView } from '../../schemas/nz-allocation/explanation.ts';
import { table } from '../table.ts';

export function describeRuns(runs: RunView[]): string {
  if (runs.length === 0) return 'No runs.';
  const rows = runs.map((run) => [
    run.id,
    run.period,
    run.stage,
    run.status === 'running' ? describeProgress(run) : run.status,
    run.requestedBy ?? 'timetable',
    run.endedAt?.slice(0, 19) ?? '',
    run.errors[0]?.message ?? run.rerun ?? '',
  ]);
  return table([['RUN', 'PERIOD', 'STAGE', 'STATUS', 'ASKED BY', 'ENDED (UTC)', 'NOTE'], ...rows]);
}

export function describeProgress({ progress: { step, done, total } }: RunView): string {
  return total > 0 ? `${step}, ${done} of ${total}` : step;
}

export function describeExplanation({
  retailer,
  gasGate,
  day,
  run,
  injection,
  month,
  rows,
  allocated,
  published,
}: Explanation): string {
  const factor = month.g1mMufg
    ? `G1M MUFG = ${month.injection} / (${month.timeOfUse} + ${month.otherConsumption}) = ${month.g1mMufg}`
    : `MUFG = (${month.injection} − AUFG ${month.aufg} × ${month.timeOfUse}) / ${month.otherConsumption} = ${month.mufg}`;
  const zeroDivisor =
    Number(month.otherConsumption) === 0 ? ' (a zero divisor gives way to the injection)' : '';
  return [
    `${retailer} at ${gasGate} on ${day}, run ${run}: ${published} GJ${allocated === published ? '' : ` (${allocated} GJ by this release)`}`,
    [`Injection: ${injection.gj} GJ`, ...injection.figures.map(describeFigure)].join('\n'),
    `For the month: ${factor}${zeroDivisor}`,
    ...rows.map(({ group, contract, figures, steps }) =>
      [
        `Group ${group}, contract ${contract}`,
        ...figures.map(describeFigure),
        ...steps.map((step) => `  ${step}`),
      ].join('\n'),
    ),
  ].join('\n\n');
}

export function describeComparison({ before, after, items, retailers }: Comparison): string {
  const changed = [...items, ...retailers.map((total) => ({ ...total, gasGate: 'All gates' }))].filter(
    ({ before: was, after: is }) => was !== is,
  );
  const title = `From run ${before.id} (${before.period} ${before.stage}) to run ${after.id} (${after.period} ${after.stage})`;
  if (changed.length === 0) return `${title}, no retailer’s month at any gate has changed.`;
  const rows = changed.map((row) => [
    row.gasGate,
    row.retailer,
    row.before,
    row.after,
    row.change,
    row.percent ?? '',
  ]);
  return `${title}\n\n${table([['GATE', 'RETAILER', 'BEFORE GJ', 'AFTER GJ', 'CHANGE', '%'], ...rows])}`;
}

function describeFigure({ gasGate, icp, gj, source, estimate }: FigureView): string {
  const origin = source
    ? `from ${source.file}, line ${source.line}`
    : `estimated as ${estimate?.map(({ name, value }) => `${value} (${name})`).join(' × ')}`;
  return `  ${gj} GJ at ${icp ?? gasGate}, ${origin}`;
}
