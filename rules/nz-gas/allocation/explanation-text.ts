import type { Explanation, FigureView } from '../../../schemas/nz-gas/allocation/explanation.ts';

/** How a retailer's day at a gate was allocated, as paragraphs of lines. */
export function describeDay({
  injection,
  month,
  rows,
}: Pick<Explanation, 'injection' | 'month' | 'rows'>): string[][] {
  const factor = month.g1mMufg
    ? `G1M MUFG = ${month.injection} / (${month.timeOfUse} + ${month.otherConsumption}) = ${month.g1mMufg}`
    : `MUFG = (${month.injection} − AUFG ${month.aufg} × ${month.timeOfUse}) / ${month.otherConsumption} = ${month.mufg}`;
  const zeroDivisor =
    Number(month.otherConsumption) === 0 ? ' (a zero divisor gives way to the injection)' : '';
  return [
    [`Injection: ${injection.gj} GJ`, ...injection.figures.map(describeFigure)],
    [`For the month: ${factor}${zeroDivisor}`],
    ...rows.map(({ group, contract, figures, steps }) => [
      `Group ${group}, contract ${contract}`,
      ...figures.map(describeFigure),
      ...steps.map((step) => `  ${step}`),
    ]),
  ];
}

function describeFigure({ gasGate, icp, gj, source, estimate }: FigureView): string {
  const origin = source
    ? `from ${source.file}, line ${source.line}`
    : `estimated as ${estimate?.map(({ name, value }) => `${value} (${name})`).join(' × ')}`;
  return `  ${gj} GJ at ${icp ?? gasGate}, ${origin}`;
}
