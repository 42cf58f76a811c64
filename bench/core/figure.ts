/** A measurement beside a baseline from the same run. */
export interface Figure {
  name: string;
  value: number;
  baseline: number | null;
  ratio: number | null;
  /** What the ratio should reach, or stay within. */
  target: number | null;
  met: boolean | null;
}

export type Target = { atLeast: number } | { atMost: number };

const rounded = (value: number, places: number): number => Number(value.toFixed(places));

export function figure(name: string, value: number, baseline: number, goal?: Target): Figure {
  const ratio = value / baseline;
  const measured = {
    name,
    value: rounded(value, 1),
    baseline: rounded(baseline, 1),
    ratio: rounded(ratio, 2),
  };
  if (!goal) return { ...measured, target: null, met: null };
  return 'atLeast' in goal
    ? { ...measured, target: goal.atLeast, met: ratio >= goal.atLeast }
    : { ...measured, target: goal.atMost, met: ratio <= goal.atMost };
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(values.length * share) - 1)] ?? Number.NaN;
}

/** Progress goes to standard error, so that `--json` stays JSON. */
export function note(text: string): void {
  console.error(text);
}
