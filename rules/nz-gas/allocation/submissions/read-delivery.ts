import { atLine, type Fault, fault } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import { decimal } from '../../../../schemas/core/layouts/fields.ts';
import { layout, type RecordOf, readRecord } from '../../../../schemas/core/layouts/layout.ts';
import type { Month } from '../../../../schemas/core/time.ts';
import { type Mj, toGj, toMj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import { ALLOCATION_FAULTS } from '../../../../schemas/nz-gas/allocation/faults.ts';
import {
  DELIVERY,
  type Entry,
  type Submission,
  weldedPoint,
} from '../../../../schemas/nz-gas/allocation/submissions.ts';
import type { Row } from '../../../core/files/csv.ts';
import { groupBy } from '../../../core/lists.ts';
import { divide, sum } from '../../../core/quantities.ts';
import { monthOf } from '../../../core/time/dates.ts';
import { dayNumber, outsideMonth, type Read, repeatedDays } from './collect.ts';
import type { Reading } from './reading.ts';

export type Delivery = RecordOf<typeof DELIVERY.fields>;

const ENERGY_COLUMN = 8;
const TITLE = /^daily\s+delivery\s+report$/i;
const WELDED_POINT = /^WP\s*ID\s*:/i;
const POINT_ROW = layout('', { weldedPoint });
const TOTAL_ROW = layout('', { total: decimal('Total Delivered Energy', 12, 3) });

/** Reads GAS030, or gives null for any other file. Rows are known by their content, since months differ in length. */
export function readDeliveryReport(rows: Row[]): Reading | null {
  const [title] = rows;
  if (!title || !TITLE.test(title.cells[0] ?? '')) return null;
  const faults: Fault[] = [];
  const lacks = (field: string, remedy: string, line: number): void => {
    faults.push({ ...fault(GENERAL_FAULTS.missing, field), line, remedy });
  };

  const [named, namedAgain] = rows.filter(({ cells }) => WELDED_POINT.test(cells[0] ?? ''));
  const id = named?.cells[0]?.replace(WELDED_POINT, '').trim() || named?.cells[1] || '';
  const point = readRecord(POINT_ROW, ['', id]);
  if (!named) lacks('weldedPoint', 'Give a row such as "WP ID: ABC12300" under the title.', title.line);
  else if (!point.ok) faults.push(...atLine(named.line, point.faults));
  if (namedAgain)
    faults.push(
      ...atLine(namedAgain.line, [fault(GENERAL_FAULTS.duplicate, 'weldedPoint', 'a report is for one')]),
    );

  const totals = rows.find(({ recordType }) => /^TOTALS?$/.test(recordType));
  const firstDay = rows.findIndex(({ cells }) => /^"?\d+[-/. ]\w+[-/. ]\d/.test(cells[0] ?? ''));
  const days = (firstDay < 0 ? [] : rows.slice(firstDay)).filter((row) => row !== totals).map(readDay);
  const dated = days.flatMap(({ record }) => (record.ok ? [record.value] : []));
  const [commonest] = [...groupBy(dated, ({ day }) => monthOf(day))].sort(
    ([, a], [, b]) => b.length - a.length,
  );

  if (days.length === 0) lacks('day', 'Give a row for each day, starting with its date.', title.line);
  if (!totals) lacks('total', 'End the report with its Totals row.', rows.at(-1)?.line ?? title.line);
  else if (dated.length === days.length) {
    faults.push(...atLine(totals.line, totalFaults(totals, sum(dated.map(({ energy }) => toMj(energy))))));
  }

  const about = { type: 'GAS030', records: days.length } as const;
  if (!commonest || !point.ok) {
    const dayFaults = days.flatMap(({ line, record }) => (record.ok ? [] : atLine(line, record.faults)));
    return { ...about, submission: null, faults: [...faults, ...dayFaults] };
  }
  const submission = collectDeliveries(
    commonest[0],
    { gasGate: point.value.weldedPoint, line: named?.line },
    days,
  );
  return { ...about, submission: { ...submission, faults: [...faults, ...submission.faults] } };
}

/** Days may be left out: they are estimated if they are still missing when the month is allocated. */
export function collectDeliveries(
  period: Month,
  point: { gasGate: string; line?: number | undefined },
  rows: Read<Delivery>[],
): Submission {
  const faults: Fault[] = [];
  const entries = rows.flatMap(({ line, record }): Entry[] => {
    const found = record.ok ? outsideMonth(record.value.day, period) : record.faults;
    faults.push(...atLine(line, found));
    return record.ok && found.length === 0
      ? [[dayNumber(record.value.day), record.value.energy, '0', false, line]]
      : [];
  });
  const days = entries.map(([day, , , , line]) => ({ day, line }));
  repeatedDays(days, 'day', (line, found) => faults.push({ ...found, line }));
  return { type: 'GAS030', period, retailer: null, series: [{ ...point, entries }], faults };
}

function readDay({ line, raw, cells, mark, fault: broken }: Row): Read<Delivery> {
  if (broken) return { line, raw, record: { ok: false, faults: [broken] } };
  const record = readRecord(DELIVERY, ['', cells[0] ?? '', ...cells.slice(ENERGY_COLUMN)], mark);
  return { line, raw, record };
}

function totalFaults({ cells, mark }: Row, days: Mj): Fault[] {
  const read = readRecord(TOTAL_ROW, ['', ...cells.slice(ENERGY_COLUMN)], mark);
  if (!read.ok) return read.faults;
  const { total } = read.value;
  // The specification's own example gives its total to two places.
  const agrees = toMj(total) === days || (/\.\d\d$/.test(total) && toMj(total) === divide(days, 10n) * 10n);
  return agrees
    ? []
    : [fault(ALLOCATION_FAULTS.wrongTotal, 'total', `it says ${total}, and they sum to ${toGj(days)}`)];
}
