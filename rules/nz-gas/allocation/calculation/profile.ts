import type { Mj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import { groupBy } from '../../../core/lists.ts';
import { spread, sumOf } from '../../../core/quantities.ts';
import type { Days } from '../setting.ts';
import type { Consumption } from './figures.ts';

/** Enough for the shapes to converge to well under a megajoule a day, where the totals fit the profile. */
const ROUNDS = 500;

export interface ProfiledTotals {
  /** Each monthly total by day. Its days sum to it exactly. */
  byDay: Map<Consumption, Mj[]>;
  /** Some total is for fewer days than have gas, so the totals do not all follow the residual profile. */
  fitted: boolean;
}

/** Spreads the totals of groups 4 and 6 over their days, along the floored residual profile. */
export function profileTotals(totals: Consumption[], profile: Mj[]): ProfiledTotals {
  const missesGas = ({ days = [] }: Consumption): boolean =>
    days.length < profile.length && profile.some((mj, index) => mj > 0n && !days.includes(index));
  const fitted = totals.some(missesGas);
  const alike = [
    ...groupBy(totals, ({ days = [] }) => (days.length < profile.length ? days.join() : '')).values(),
  ];
  const spans = alike.map((same) => ({ days: same[0].days ?? [], total: sumOf(same, 'mj') }));
  const shapes = fitted ? fitShapes(spans, profile) : spans.map(() => profile);

  const byDay = new Map<Consumption, Mj[]>();
  alike.forEach((same, place) => {
    const evenly = profile.map((_, index) => (same[0].days?.includes(index) ? 1n : 0n));
    const shape = shapes[place]?.some((weight) => weight > 0n) ? shapes[place] : evenly;
    for (const total of same) byDay.set(total, spread(total.mj, shape));
  });
  return { byDay, fitted };
}

/**
 * Iterative proportional fitting: a shape for each span of days, such that the totals together
 * follow the profile and each keeps its size. Only the shapes are worked in floating point.
 */
function fitShapes(spans: { days: Days; total: Mj }[], profile: Mj[]): bigint[][] {
  const targets = profile.map(Number);
  const added = (cells: number[]): number => cells.reduce((a, b) => a + b, 0);
  const scaled = (cell: number, to: number, from: number): number => (from > 0 ? (cell / from) * to : 0);
  let rows = spans.map(({ days }) => targets.map((target, index) => (days.includes(index) ? target : 0)));
  for (let round = 0; round < ROUNDS; round += 1) {
    const sized = rows.map((row, place) => {
      const [from, to] = [added(row), Number(spans[place]?.total)];
      return row.map((cell) => scaled(cell, to, from));
    });
    const columns = targets.map((_, index) => sized.reduce((all, row) => all + (row[index] ?? 0), 0));
    rows = sized.map((row) =>
      row.map((cell, index) => scaled(cell, targets[index] ?? 0, columns[index] ?? 0)),
    );
  }
  return rows.map((row) => row.map((cell) => BigInt(Math.round(cell * 1000))));
}
