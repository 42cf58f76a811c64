import type { Fault } from '../../../schemas/core/faults.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { IMPORT_FAULTS } from '../../../schemas/nz-gas/import/faults.ts';
import type { AuditStamp, IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { contradictions } from '../registry/changes.ts';
import { eventDated } from '../registry/history.ts';
import { meteringBeforeUplift, withPlaceholders } from '../registry/placeholder.ts';
import { ownerOf } from './owner.ts';
import { byEntry, type Entry, faultAt, instantAt, serialOf } from './read-row.ts';

/** More numbers than this are not missing from an ICP's own count: they are another registry's. */
const MOST_GAPS = 100;

/** An ICP's history from the rows of its events. `caseIds` says which of them came of a switch. */
export function historyOf(
  entries: Entry[],
  caseIds: Map<Entry, string>,
  refData: ReferenceData,
  faults: Fault[],
): IcpEvent[] {
  const numbers = numbersOf(entries);
  const events: IcpEvent[] = [];
  const sources = new Map<IcpEvent, Entry>();
  for (const [entry, number] of numbers) {
    const { eventType, replacedBy } = entry;
    const successor =
      replacedBy && entries.find((each) => each.eventType === eventType && each.auditNumber === replacedBy);
    if (replacedBy && !successor)
      faults.push(faultAt(entry, IMPORT_FAULTS.eventMissing, 'replacedBy', replacedBy));
    const event = eventOf(entry, number, (successor && numbers.get(successor)) || null, caseIds.get(entry));
    if (event.state === 'active' && eventDated(events, event.type, event.eventDate))
      faults.push(faultAt(entry, IMPORT_FAULTS.twoActive, 'state', `${eventType} on ${event.eventDate}`));
    events.push(event);
    sources.set(event, entry);
  }
  const [first] = entries;
  const [contradiction] = contradictions(events);
  if (first && contradiction)
    faults.push(faultAt(first, IMPORT_FAULTS.unsoundHistory, 'icp', `${first.icp} ${contradiction}`));
  for (const [event, entry] of sources) {
    event.owner = ownerOf(event, events, refData) ?? '';
    if (!event.owner && !contradiction) faults.push(faultAt(entry, IMPORT_FAULTS.ownerUnknown, 'createdBy'));
  }
  const [appointment] = meteringBeforeUplift(events);
  return appointment ? withPlaceholders(events, appointment.created) : events;
}

/** Linepack's own audit numbers count an ICP's events, and are kept. Any others give way to such a count. */
function numbersOf(entries: Entry[]): Map<Entry, number> {
  const serials = entries.map(serialOf);
  const own =
    new Set(serials).size === serials.length &&
    serials.every((serial) => serial > 0 && serial <= serials.length + MOST_GAPS);
  return new Map(
    own
      ? entries.toSorted((a, b) => serialOf(a) - serialOf(b)).map((entry) => [entry, serialOf(entry)])
      : entries.toSorted(byEntry).map((entry, index) => [entry, index + 1]),
  );
}

function eventOf(entry: Entry, number: number, replacedBy: number | null, caseId?: string): IcpEvent {
  const { eventType, eventDate, enteredAt, createdBy, fileName, endedAt, endedBy, endedFileName } = entry;
  // The register derives the two flags.
  const { userReference, advancedMeter: _, touMeter: _tou, ...values } = entry.values;
  if (eventType === 'Metering') values.atNetworkPressure ??= 'N';
  return {
    number,
    type: eventType.toLowerCase(),
    eventDate,
    owner: '',
    values,
    userReference,
    state: entry.state.toLowerCase(),
    created: stampOf(createdBy, enteredAt, fileName, caseId),
    ended: endedAt && endedBy ? stampOf(endedBy, endedAt, endedFileName) : null,
    replacedBy,
  } as IcpEvent;
}

function stampOf(by: string, moment: string, fileName?: string, caseId?: string): AuditStamp {
  return { by, at: instantAt(moment).toISOString(), method: fileName ? 'file' : 'online', fileName, caseId };
}
