import type { TimelineEntry } from '../../../../schemas/core/cases/case.ts';
import { scaled } from '../../../../schemas/core/decimals.ts';
import type { Month } from '../../../../schemas/core/time.ts';
import type { Incident } from '../../../../schemas/nz-gas/allocation/job.ts';
import { variationsOf } from '../reports/comparisons.ts';
import type { Run } from '../reports/run.ts';
import { thresholdsIn } from '../setting.ts';

/** A breach on a cycle's timeline is an incident, and so is taking one back. */
export function incidentsOnTimeline(period: Month, entries: TimelineEntry[]): Incident[] {
  const types: Record<string, string> = { breach: 'Deadline missed', breachCleared: 'Breach withdrawn' };
  return entries.flatMap(({ at, type, concerns, summary }) =>
    concerns && types[type]
      ? [{ at, period, participant: concerns, type: types[type], detail: summary }]
      : [],
  );
}

/** What a run had to estimate (GAP040) and, at the final, initial submissions that proved too far out (GAS010). */
export function incidentsOfRun(run: Run): Incident[] {
  const { month, stage, replaces, period, at, refData, earlier, groups } = run;
  const missing = month.missing
    .filter(({ newcomer }) => !(newcomer && stage === 'initial'))
    .map(({ participant, detail, contested }) => ({
      participant,
      type: contested ? 'ICP submitted twice' : 'Missing information',
      detail: `${detail} (${stage})`,
    }));

  const limit = thresholdsIn(refData, period).initialAccuracyPercent;
  const isFinal = (replaces ?? stage) === 'final';
  const compared =
    limit && isFinal && earlier.initial
      ? variationsOf({ period, initial: earlier.initial, final: groups })
      : [];
  const inaccurate = compared
    .filter(({ variation = '0' }) => scaled(variation.replace('-', ''), 2) > scaled(limit ?? '0', 2))
    .map(({ retailer, gasGate, variation }) => ({
      participant: retailer,
      type: 'Inaccurate initial submission',
      detail: `Groups 3 to 6 at ${gasGate} varied by ${variation}%, and the limit is ${limit}%`,
    }));
  return [...missing, ...inaccurate].map((incident) => ({ ...incident, at, period }));
}
