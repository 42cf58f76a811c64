import { isDeepStrictEqual } from 'node:util';
import {
  type Checked,
  type Fault,
  fault,
  inField,
  refuse,
  unlessFaulty,
} from '../../../schemas/core/faults.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { RETAILED_STATUSES } from '../../../schemas/nz-gas/registry/codes.ts';
import type { AuditStamp, IcpEvent, NewEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import { holdsRole } from '../roles.ts';
import { eventFaults } from './event-checks.ts';
import { handOver } from './handover.ts';
import { activeEvents, enter, eventDates, reverse, valuesOn } from './history.ts';
import { withoutSpentPlaceholders } from './placeholder.ts';

export interface ChangeContext {
  history: IcpEvent[];
  refData: ReferenceData;
  today: IsoDate;
  stamp: AuditStamp;
  switchUnderWay: boolean;
}

/** Enters events in the order given, all or none. */
export function enterEvents(events: NewEvent[], context: ChangeContext): Checked<IcpEvent[]> {
  let { history } = context;
  const faults = events.flatMap((event, index) => {
    const found = eventFaults(event, context.refData);
    if (event.eventDate > context.today)
      found.push(fault(REGISTRY_FAULTS.futureDate, 'eventDate', event.eventDate));
    if (isDuplicate(history, event)) found.push(fault(REGISTRY_FAULTS.duplicateEvent, 'values'));
    history = takenFromDeparted(history, enter(history, event, context.stamp), event, context);
    return inField(`events[${index}]`, found);
  });
  return faults.length > 0 ? { ok: false, faults } : ifSound(history, context);
}

/** A retailer whose role has ended cannot reverse its later events, so they go as they would with a switch. */
function takenFromDeparted(
  before: IcpEvent[],
  after: IcpEvent[],
  event: NewEvent,
  context: ChangeContext,
): IcpEvent[] {
  const { refData, today, stamp } = context;
  const outgoing = valuesOn(context.history, 'retailer', event.eventDate)?.retailer;
  if (event.type !== 'retailer' || !outgoing || outgoing === event.values.retailer) return after;
  if (holdsRole(refData, outgoing, 'retailer', today)) return after;
  const later = activeEvents(before, 'retailer').filter(({ eventDate }) => eventDate > event.eventDate);
  const next = later.findIndex(({ values }) => values.retailer !== outgoing);
  const own = (next < 0 ? later : later.slice(0, next)).map(({ number }) => number);
  return handOver(
    before,
    reverse(after, ({ number }) => own.includes(number), stamp),
    event.eventDate,
    stamp,
  );
}

export function reverseEvent(number: number, context: ChangeContext): Checked<IcpEvent[]> {
  const state = context.history.find((event) => event.number === number)?.state ?? 'not in the history';
  if (state !== 'active')
    return refuse(fault(REGISTRY_FAULTS.eventNotActive, 'number', `event ${number} is ${state}`));
  return ifSound(
    reverse(context.history, (event) => event.number === number, context.stamp),
    context,
  );
}

export function isDuplicate(history: IcpEvent[], event: NewEvent): boolean {
  // A blank field and an absent one are the same once stored.
  const stored = (values: object): unknown => JSON.parse(JSON.stringify(values));
  return activeEvents(history, event.type).some(
    ({ eventDate, values }) =>
      eventDate === event.eventDate && isDeepStrictEqual(stored(values), stored(event.values)),
  );
}

function ifSound(history: IcpEvent[], context: ChangeContext): Checked<IcpEvent[]> {
  const faults: Fault[] = [...new Set(contradictions(history))].map((detail) =>
    fault(REGISTRY_FAULTS.invalidatesEvents, null, detail),
  );
  if (context.switchUnderWay && holder(history, context.today) !== holder(context.history, context.today)) {
    faults.push(fault(REGISTRY_FAULTS.switchUnderWay, null, 'the ICP must keep its retailer'));
  }
  return unlessFaulty(faults, withoutSpentPlaceholders(history, context.stamp));
}

function holder(history: IcpEvent[], on: IsoDate): string | undefined {
  return valuesOn(history, 'status', on)?.status === 'DECR'
    ? undefined
    : valuesOn(history, 'retailer', on)?.retailer;
}

/** Section 3.11 rules 1, 13 and 15 must hold on the date of every event. */
export function* contradictions(history: IcpEvent[]): Generator<string> {
  for (const on of eventDates(history)) {
    const status = valuesOn(history, 'status', on)?.status;
    const retailer = valuesOn(history, 'retailer', on)?.retailer;
    if (!status || !valuesOn(history, 'network', on) || !valuesOn(history, 'address', on)) {
      yield `on ${on} it would lack a network, address or status event`;
    } else if (status !== 'DECR' && RETAILED_STATUSES.includes(status) !== Boolean(retailer)) {
      yield `on ${on} it would be ${status} ${retailer ? 'with' : 'without'} a retailer`;
    }
  }
}
