import { Decimal } from 'decimal.js';
import type { FigureChange } from '../../../schemas/core/runs/api.ts';
import type { Figure } from '../../../schemas/core/runs/calculation.ts';

/** The default of 20 digits would round a difference. */
const Exact = Decimal.clone({ precision: 100 });

const placesOf = (decimal: string | null): number => decimal?.split('.')[1]?.length ?? 0;

/** The figures that differ between two runs, including those that only one has. */
export function compareFigures(earlier: Figure[], later: Figure[]): FigureChange[] {
  const byName = (figures: Figure[]) => new Map(figures.map((figure) => [figure.name, figure]));
  const [was, is] = [byName(earlier), byName(later)];
  return [...new Map([...is, ...was]).values()].flatMap(({ name, participant, unit }) => {
    const [before, after] = [was.get(name)?.value ?? null, is.get(name)?.value ?? null];
    const change = new Exact(after ?? 0).minus(before ?? 0);
    if (change.isZero() && before !== null && after !== null) return [];
    const places = Math.max(placesOf(before), placesOf(after));
    return [{ name, participant, unit, before, after, change: change.toFixed(places) }];
  });
}
