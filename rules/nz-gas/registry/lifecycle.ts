import { type Fault, fault } from '../../../schemas/core/faults.ts';
import { NEXT_STATUSES } from '../../../schemas/nz-gas/registry/codes.ts';
import type { IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import { contradictions } from './changes.ts';
import { activeEvents, eventDated, eventDates, upliftedOn } from './history.ts';
import { decommissionedOn, lackingOn } from './readiness.ts';

/**
 * How a change would invalidate other events (3.7 rules 18 and 19). The operator's entries are not
 * held to the lifecycle, so what was wrong beforehand refuses nothing.
 */
export function invalidationFaults(before: IcpEvent[], after: IcpEvent[]): Fault[] {
  const found = faultsOfHistory(after);
  if (found.length === 0) return [];
  const known = new Set(faultsOfHistory(before).map(({ message }) => message));
  return found.filter(({ message }) => !known.has(message));
}

function faultsOfHistory(history: IcpEvent[]): Fault[] {
  const [gap] = contradictions(history);
  const gaps = gap ? [fault(REGISTRY_FAULTS.invalidatesEvents, null, gap)] : [];
  return [...statusFaults(history), ...retailedFaults(history), ...gaps];
}

function statusFaults(history: IcpEvent[]): Fault[] {
  const uplift = upliftedOn(history);
  return activeEvents(history, 'status').flatMap(({ eventDate, values: { status } }, index, all) => {
    const previous = all[index - 1]?.values.status;
    // An uplift on the day that the ICP became ready has replaced the READY event.
    const readied = eventDate === uplift && previous === 'NEW' && lackingOn(history, eventDate).length === 0;
    const from = readied ? 'READY' : (previous ?? 'READY');
    if (NEXT_STATUSES[from].includes(status)) return [];
    const detail = `on ${eventDate} it would go from ${from} to ${status}`;
    return [fault(REGISTRY_FAULTS.statusChange, 'status.status', detail)];
  });
}

/** From the uplift on, the ICP keeps what made it ready, bar the expected retailer. */
function retailedFaults(history: IcpEvent[]): Fault[] {
  const uplift = upliftedOn(history);
  if (!uplift) return [];
  const end = decommissionedOn(history);
  const dates = eventDates(history).filter((date) => date >= uplift && (!end || date < end));
  const lacking = dates.flatMap((date) =>
    lackingOn(history, date)
      .filter((field) => field !== 'network.expectedRetailer')
      .filter(
        (field) =>
          date === uplift || eventDated(history, field.startsWith('network') ? 'network' : 'pricing', date),
      )
      .map((field) => fault(REGISTRY_FAULTS.neededByRetailer, field, `from ${date} it would lack ${field}`)),
  );
  const late = activeEvents(history, 'retailer').filter(({ eventDate }) => end && eventDate > end);
  const detail = (date: string): string => `the retailer event of ${date} would follow its decommissioning`;
  return [
    ...lacking,
    ...late.map(({ eventDate }) => fault(REGISTRY_FAULTS.invalidatesEvents, null, detail(eventDate))),
  ];
}
