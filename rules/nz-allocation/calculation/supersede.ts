import { toMj } from '../../../schemas/nz-allocation/energy.ts';
import type { Accepted, Series } from '../../../schemas/nz-allocation/submissions.ts';
import { groupBy } from '../../lists.ts';
import { gateOfWeldedPoint, type Setting } from '../setting.ts';
import { type Consumption, type Figure, orderOf, type Source } from './figures.ts';

// The key attributes of GAS030 to GAS060. A later figure replaces an earlier one with the same key, and no other.

/** Each gate's standing injection figures by day of the month, counted from 1. */
export function standingInjection(setting: Setting, submissions: Accepted[]): Map<string, Figure[]> {
  const standing = new Map<string, Figure[]>();
  for (const { submission, series, origin } of seriesOf(submissions)) {
    if (submission.type !== 'GAS030') continue;
    const gasGate = gateOfWeldedPoint(setting, series.gasGate)?.code ?? series.gasGate;
    const days = standing.get(gasGate) ?? [];
    standing.set(gasGate, days);
    for (const [day, gj, , , line] of series.entries)
      days[day] = { gasGate, day, mj: toMj(gj), origin, line };
  }
  return standing;
}

export function standingConsumption(setting: Setting, submissions: Accepted[]): Consumption[] {
  const standing = new Map<string, Consumption[]>();
  for (const { submission, series, origin } of seriesOf(submissions)) {
    const { retailer } = submission;
    const { gasGate, group, profile, icp } = series;
    if (!retailer || !group) continue;
    const key = `${retailer} ${icp ?? `${gasGate} ${group} ${profile}`}`;
    const days = standing.get(key) ?? [];
    standing.set(key, days);
    for (const [day, gj, historicalGj, estimated, line] of series.entries) {
      const mj = toMj(gj);
      const historical = toMj(historicalGj);
      days[day] = { retailer, gasGate, group, profile, icp, day, mj, historical, estimated, origin, line };
    }
  }
  const figures: Consumption[] = [];
  for (const days of standing.values()) for (const figure of days) if (figure) figures.push(figure);
  return withoutOtherLevel(setting, figures);
}

function* seriesOf(
  submissions: Accepted[],
): Generator<{ submission: Accepted; series: Series; origin: Source }> {
  for (const [order, submission] of submissions.entries()) {
    for (const series of submission.series) {
      const name = series.file ? `${submission.name}/${series.file}` : submission.name;
      yield {
        submission,
        series,
        origin: { kind: 'submitted', name, messageId: submission.messageId, order },
      };
    }
  }
}

/**
 * A retailer may submit at a notional delivery point or at its gates. If it changes from one to the
 * other, the keys differ, yet it is the same gas: the later submission stands alone.
 */
function withoutOtherLevel({ gates }: Setting, figures: Consumption[]): Consumption[] {
  const isWhole = ({ gasGate }: Consumption): boolean => gates.get(gasGate)?.type === 'ND';
  const rivals = figures.filter((figure) => {
    const gate = gates.get(figure.gasGate);
    return !figure.icp && gate && !gate.embedded && (gate.type === 'ND' || gate.notionalDeliveryPoint);
  });
  const same = groupBy(rivals, ({ retailer, gasGate, group, profile, day }) =>
    [retailer, gates.get(gasGate)?.allocatedAt, group, profile, day].join(' '),
  );
  const replaced = new Set(
    [...same.values()].flatMap((group) =>
      group.filter((one) =>
        group.some((other) => isWhole(other) !== isWhole(one) && orderOf(other) > orderOf(one)),
      ),
    ),
  );
  return figures.filter((figure) => !replaced.has(figure));
}
