import { type Checked, type Fault, fault } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import type { RecordOf } from '../../../../schemas/core/layouts/layout.ts';
import type { IsoDate, Month } from '../../../../schemas/core/time.ts';
import { ALLOCATION_FAULTS } from '../../../../schemas/nz-gas/allocation/faults.ts';
import {
  type Entry,
  type RETAILER_LAYOUTS,
  type ReadingFrequency,
  type RetailerFileType,
  type Series,
  type Submission,
  WHOLE_MONTH,
} from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { groupBy } from '../../../core/lists.ts';
import { monthOf } from '../../../core/time/dates.ts';

type RowOf<T extends RetailerFileType> = RecordOf<(typeof RETAILER_LAYOUTS)[T]['fields']>;

/** A row of any of a retailer's files. */
export type RetailerRow = Pick<RowOf<'GAS070'>, 'period' | 'retailer'> &
  Partial<Omit<RowOf<'GAS050'>, 'allocationGroup'> & RowOf<'GAS070'> & ReadingFrequency> & {
    allocationGroup?: Series['group'];
  };

/** A row as it was read, from a file or from JSON. */
export interface Read<T> {
  line: number;
  /** As it was written. */
  raw: string;
  record: Checked<T>;
}

type Complain = (line: number, found: Fault) => void;

/** Gathers a retailer's rows into series, with every fault that the rows alone can show. */
export function collectRows(
  about: { type: RetailerFileType; period: Month; retailer: string },
  rows: Read<RetailerRow>[],
): Submission {
  const { type, period, retailer } = about;
  const faults: Fault[] = [];
  const complain: Complain = (line, found) => faults.push({ ...found, line });
  const good: (RetailerRow & { line: number })[] = [];
  const inBadRows = new Set<string>();
  for (const { line, raw, record } of rows) {
    const found = record.ok ? strayFaults(about, record.value) : record.faults;
    for (const each of found) complain(line, each);
    if (record.ok && found.length === 0) good.push({ ...record.value, line });
    else for (const word of raw.toUpperCase().split(/\W+/)) inBadRows.add(word);
  }

  for (const same of groupBy(good, keyOf).values()) {
    const days = same.map(({ day, line }) => ({ day: dayNumber(day), line }));
    const { icp, gasGate = '' } = same[0];
    repeatedDays(days, same[0].day ? 'day' : gasGate ? 'gasGate' : null, complain);
    // A row that could not be read has its own fault, and would only be reported again as a gap.
    if (!inBadRows.has(icp ?? gasGate)) gaps(days, icp ?? gasGate, complain);
  }

  if (type === 'GAS080') {
    const [frequency] = good as (ReadingFrequency & { line: number })[];
    return { type, period, retailer, series: [], frequency, faults };
  }
  const alike = groupBy(
    good,
    (row) => `${keyOf(row)} ${row.gasGate} ${row.network} ${row.allocationGroup} ${row.profile}`,
  );
  const series = [...alike.values()].map((same): Series => {
    const { gasGate = '', network, allocationGroup: group, profile, icp } = same[0];
    return { gasGate, network, group, profile, icp, entries: same.map(entryOf) };
  });
  return { type, period, retailer, series, faults };
}

export const dayNumber = (day: IsoDate | undefined): number => (day ? Number(day.slice(8)) : WHOLE_MONTH);

export function outsideMonth(day: IsoDate | undefined, period: Month): Fault[] {
  if (!day || monthOf(day) === period) return [];
  return [fault(ALLOCATION_FAULTS.dayOutsideMonth, 'day', `${day} is not in ${period}`)];
}

export function repeatedDays(
  days: { day: number; line: number }[],
  field: string | null,
  complain: Complain,
): void {
  for (const [first, ...repeats] of groupBy(days, ({ day }) => day).values()) {
    for (const { line } of repeats)
      complain(line, fault(GENERAL_FAULTS.duplicate, field, `see also line ${first.line}`));
  }
}

/** The key attributes, less the day. */
function keyOf({ icp, gasGate, allocationGroup, profile }: RetailerRow): string {
  return icp ?? `${gasGate} ${allocationGroup} ${profile}`;
}

function entryOf(row: RetailerRow & { line: number }): Entry {
  const { day, consumption, sales, historicalEstimate = '0', estimate, line } = row;
  return [dayNumber(day), consumption ?? sales ?? '0', historicalEstimate, estimate === 'E', line];
}

function strayFaults(about: { period: Month; retailer: string }, row: RetailerRow): Fault[] {
  const differing = (['period', 'retailer'] as const).filter((field) => row[field] !== about[field]);
  const needsHistorical = row.allocationGroup === '3' && row.historicalEstimate === undefined;
  return [
    ...differing.map((field) =>
      fault(ALLOCATION_FAULTS.mixedFile, field, `this one is for ${about[field]}, not ${row[field]}`),
    ),
    ...outsideMonth(row.day, row.period),
    ...(needsHistorical ? [fault(GENERAL_FAULTS.missing, 'historicalEstimate', 'group 3 needs it')] : []),
  ];
}

function gaps(days: { day: number; line: number }[], whose: string, complain: Complain): void {
  const inOrder = days.toSorted((a, b) => a.day - b.day);
  inOrder.forEach(({ day, line }, index) => {
    const before = inOrder[index - 1]?.day ?? day;
    if (day - before > 1) {
      complain(
        line,
        fault(ALLOCATION_FAULTS.missingDays, 'day', `${whose} has nothing between days ${before} and ${day}`),
      );
    }
  });
}
