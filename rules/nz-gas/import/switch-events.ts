import type { Fault } from '../../../schemas/core/faults.ts';
import { IMPORT_FAULTS } from '../../../schemas/nz-gas/import/faults.ts';
import { type Entry, faultAt } from './read-row.ts';
import type { Replayed } from './replay.ts';

/**
 * The specification's Switch row stands for a retailer event, and has none of its values. Where no Retailer
 * row gives them, as Linepack's own report does, they come from the GNT and the GTN.
 */
export function impliedEvents(
  marks: Entry[],
  events: Entry[],
  switches: Replayed[],
  faults: Fault[],
): Entry[] {
  return marks.flatMap((mark) => {
    if (events.some((event) => isMarkedBy(event, mark))) return [];
    const { newRetailer: retailer } = mark.values;
    const fitting = switches.filter(
      (each) => each.switch.switchDate === mark.eventDate && each.switch.newRetailer === retailer,
    );
    const cause = fitting.findLast(({ gtn }) => gtn && gtn.enteredAt <= mark.enteredAt) ?? fitting[0];
    if (!cause?.gtn) {
      faults.push(
        faultAt(mark, IMPORT_FAULTS.eventMissing, 'auditNumber', 'its Retailer row, or its GNT and GTN'),
      );
      return [];
    }
    const { allocationGroup, profileCode } = cause.switch;
    const { meterOwner, userReference } = cause.gtn.values;
    return {
      ...mark,
      eventType: 'Retailer',
      values: { retailer, allocationGroup, profileCode, meterOwner, userReference },
    };
  });
}

function isMarkedBy(event: Entry, mark: Entry): boolean {
  if (event.eventType !== 'Retailer' || event.eventDate !== mark.eventDate) return false;
  return (
    event.auditNumber === mark.auditNumber ||
    (event.enteredAt === mark.enteredAt &&
      event.state === mark.state &&
      event.values.retailer === mark.values.newRetailer)
  );
}

/** The switch that caused each retailer event, which is what a withdrawal undoes. `events` are in order of entry. */
export function causesOf(
  events: Entry[],
  marks: Entry[],
  switches: Replayed[],
  faults: Fault[],
): Map<Entry, string> {
  const caseIds = new Map<Entry, string>();
  for (const { switch: current, gtn } of switches) {
    if (!gtn) continue;
    const fitting = events.filter(
      (each) =>
        each.eventType === 'Retailer' &&
        each.eventDate === current.switchDate &&
        each.values.retailer === current.newRetailer &&
        !caseIds.has(each) &&
        // An export without reversed events lacks a withdrawn switch's own.
        (current.progress !== 'withdrawn' || each.state !== 'Active'),
    );
    const event =
      fitting.find((each) => marks.some(({ auditNumber }) => auditNumber === each.auditNumber)) ??
      fitting.find(({ enteredAt }) => enteredAt >= gtn.enteredAt);
    if (event) caseIds.set(event, current.caseId);
    else if (current.progress === 'completed' && current === switches.at(-1)?.switch) {
      const detail = `${current.newRetailer}’s retailer event of ${current.switchDate}`;
      faults.push(faultAt(gtn, IMPORT_FAULTS.eventMissing, 'switchDate', detail));
    }
  }
  return caseIds;
}
