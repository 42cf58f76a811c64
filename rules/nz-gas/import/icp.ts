import { isDeepStrictEqual } from 'node:util';
import { type Checked, type Fault, unlessFaulty } from '../../../schemas/core/faults.ts';
import { IMPORT_FAULTS } from '../../../schemas/nz-gas/import/faults.ts';
import type { EventRow, ImportedIcp } from '../../../schemas/nz-gas/import/import.ts';
import type { IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { SWITCH_MESSAGES } from '../../../schemas/nz-gas/switch/messages.ts';
import { activeEvents, isVisible } from '../registry/history.ts';
import { inProgress } from '../switch/progress.ts';
import { historyOf } from './history.ts';
import { byEntry, type Entry, faultAt, instantAt, readEntry } from './read-row.ts';
import { unknownReferences } from './references.ts';
import { type ImportSetting, type Replayed, replay } from './replay.ts';
import { causesOf, impliedEvents } from './switch-events.ts';

/** An ICP as all its rows describe it. They may come in any order, and from any number of files. */
export function icpOf(icp: string, rows: EventRow[], setting: ImportSetting): Checked<ImportedIcp> {
  const faults: Fault[] = [];
  const entries = entriesOf(rows, setting, faults).sort(byEntry);
  if (faults.length > 0) return { ok: false, faults };

  const messages = entries.filter(({ eventType }) => eventType in SWITCH_MESSAGES);
  const marks = entries.filter(({ eventType }) => eventType === 'Switch');
  const given = entries.filter(({ eventType }) => eventType !== 'Switch' && !(eventType in SWITCH_MESSAGES));
  const active = [...given, ...marks].filter(({ state }) => state === 'Active');
  const replayed = replay(
    messages,
    active.sort((a, b) => a.eventDate.localeCompare(b.eventDate)),
    setting,
  );
  if (!replayed.ok) return replayed;
  const switches = replayed.value;
  const events = [...given, ...impliedEvents(marks, given, switches, faults)].sort(byEntry);
  const history = historyOf(events, causesOf(events, marks, switches, faults), setting.refData, faults);
  if (faults.length === 0) faults.push(...unfinishedFaults(switches, history));
  return unlessFaulty(faults, { icp, history, switches });
}

/** Exports may overlap, so a row that comes twice counts once. */
function entriesOf(rows: EventRow[], { refData, now }: ImportSetting, faults: Fault[]): Entry[] {
  const entries = new Map<string, Entry>();
  for (const row of rows) {
    const read = readEntry(row);
    if (!read.ok) {
      faults.push(...read.faults);
      continue;
    }
    const entry = read.value;
    const key = `${entry.eventType} ${entry.auditNumber}`;
    const twin = entries.get(key);
    if (twin && !isSameRow(entry, { ...twin, ...row })) {
      const detail = `the other is on line ${twin.line} of ${twin.file}`;
      faults.push(faultAt(row, IMPORT_FAULTS.auditNumberReused, 'auditNumber', detail));
    }
    if (instantAt(entry.enteredAt) > now)
      faults.push(faultAt(row, IMPORT_FAULTS.enteredInFuture, 'enteredAt', entry.enteredAt));
    faults.push(...unknownReferences(entry, refData));
    entries.set(key, twin ?? entry);
  }
  return [...entries.values()];
}

/** A switch message is dated by its receipt until a GTN gives it the switch date, so two exports may differ in that. */
function isSameRow(entry: Entry, twin: Entry): boolean {
  const { eventDate } = entry.eventType in SWITCH_MESSAGES ? entry : twin;
  return isDeepStrictEqual(entry, { ...twin, eventDate });
}

/** A switch whose end is missing would be taken for an open one, and its old retailer found in breach. */
function unfinishedFaults(switches: Replayed[], history: IcpEvent[]): Fault[] {
  const latest = switches.at(-1);
  if (!latest || !inProgress(latest.switch)) return [];
  const holder = activeEvents(history, 'retailer').at(-1)?.values.retailer;
  if (holder === latest.switch.oldRetailer) return [];
  const detail = `the switch from ${latest.switch.oldRetailer} has no GTN, yet ${holder ?? 'nobody'} has the ICP`;
  return [faultAt(latest.gnt, IMPORT_FAULTS.switchRefused, 'icp', detail)];
}

/** Whether the register has all that the files say of an ICP, whatever has happened to it since. */
export function isHeld({ history, switches }: ImportedIcp, held: IcpEvent[], messagesHeld: number): boolean {
  const essence = ({ type, eventDate, values, created }: IcpEvent): unknown =>
    JSON.parse(JSON.stringify([type, eventDate, values, created.at.slice(0, 19)]));
  const twins = new Map(held.map((event) => [event.number, event]));
  return (
    switches.flatMap(({ messages }) => messages).length <= messagesHeld &&
    history.filter(isVisible).every((event) => {
      const twin = twins.get(event.number);
      return (
        twin &&
        isDeepStrictEqual(essence(event), essence(twin)) &&
        [twin.state, 'active'].includes(event.state)
      );
    })
  );
}
