import { type Checked, type Fault, fault, unlessFaulty } from '../../../schemas/core/faults.ts';
import { layout, type RecordOf, readRecord } from '../../../schemas/core/layouts/layout.ts';
import { TIME_ZONES } from '../../../schemas/core/time.ts';
import { IMPORT_FAULTS } from '../../../schemas/nz-gas/import/faults.ts';
import type { EventRow, Place } from '../../../schemas/nz-gas/import/import.ts';
import { EVENT_DETAIL, EVENT_FIXED } from '../../../schemas/nz-gas/report/event-detail.ts';
import { instantOf } from '../../core/time/dates.ts';
import { checksumFaults } from '../registry/checksum.ts';
import { quickReader } from './quick-reader.ts';

/** A well-formed row: its fixed fields, and those of its event type. */
export interface Entry extends RecordOf<typeof EVENT_FIXED>, EventRow {
  values: Record<string, unknown>;
}

const FIXED = layout('DET', EVENT_FIXED);
const FIXED_CELLS = Object.keys(EVENT_FIXED).length + 1;
const readFixed = quickReader(FIXED);

// The old file version only lacks optional fields at the end, so one layout reads both.
const READERS = new Map(
  Object.entries(EVENT_DETAIL).map(([type, { fields }]) => [
    type,
    quickReader(layout('DET', Object.fromEntries(Object.entries(fields).slice(FIXED_CELLS - 1)))),
  ]),
);

export function readEntry(row: EventRow): Checked<Entry> {
  const { cells } = row;
  const fixed = readFixed(cells.slice(0, FIXED_CELLS)) as Checked<RecordOf<typeof EVENT_FIXED>>;
  const type = fixed.ok ? fixed.value.eventType : FIXED.fields.eventType.schema.safeParse(cells[2]).data;
  const own = READERS.get(type ?? '')?.(cells.slice(FIXED_CELLS - 1));
  if (!fixed.ok || !own?.ok) {
    const whole = type ? readRecord(EVENT_DETAIL[type] as typeof FIXED, cells) : fixed;
    return { ok: false, faults: placed(row, whole.ok ? [] : whole.faults) };
  }
  const entry = Object.assign(fixed.value, row, { values: own.value });
  const faults = [...checksumFaults(entry.icp), ...stateFaults(entry)];
  return unlessFaulty(placed(row, faults), entry);
}

function stateFaults(entry: Entry): Fault[] {
  const ended = entry.state !== 'Active';
  const expected = { endedAt: ended, endedBy: ended, replacedBy: entry.state === 'Replaced' };
  return (['endedAt', 'endedBy', 'replacedBy'] as const)
    .filter((field) => expected[field] !== (entry[field] !== undefined))
    .map((field) => fault(IMPORT_FAULTS.stateDisagrees, field, `it is ${entry.state}`));
}

function placed({ file, line }: Place, faults: Fault[]): Fault[] {
  return faults.map((found) => ({ ...found, file, line }));
}

export function faultAt({ file, line }: Place, ...found: Parameters<typeof fault>): Fault {
  return { ...fault(...found), file, line };
}

/** The number in an audit number, which rises with each entry. */
export function serialOf({ auditNumber }: Entry): number {
  return Number(/\d+$/.exec(auditNumber)?.[0] ?? 0);
}

export function byEntry(a: Entry, b: Entry): number {
  if (a.enteredAt !== b.enteredAt) return a.enteredAt < b.enteredAt ? -1 : 1;
  return serialOf(a) - serialOf(b);
}

const hourStarts = new Map<string, number>();

/** The instant of a time on New Zealand's clocks. They change only on the hour, and the look-up is slow. */
export function instantAt(moment: string): Date {
  const hour = moment.slice(0, 13);
  const start =
    hourStarts.get(hour) ?? instantOf(hour.slice(0, 10), `${hour.slice(11)}:00`, TIME_ZONES.nz).getTime();
  hourStarts.set(hour, start);
  return new Date(start + (Number(moment.slice(14, 16)) * 60 + Number(moment.slice(17, 19))) * 1000);
}
