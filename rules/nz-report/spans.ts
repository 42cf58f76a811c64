import type { EventType } from '../../schemas/nz-registry/events.ts';
import type { ActiveEvent, ActiveHistory } from '../../schemas/nz-report/records.ts';
import type { IsoDate } from '../../schemas/time.ts';
import { addDays } from '../time/dates.ts';

type InForce = { [T in EventType]: ActiveEvent<T> | undefined };

/** Days on which nothing about an ICP changes. */
export interface Span {
  icp: string;
  from: IsoDate;
  to: IsoDate;
  createdOn: IsoDate;
  commissionedOn: IsoDate | undefined;
  /** Since when its retailer has held it without a break. */
  heldSince: IsoDate | undefined;
  events: InForce;
}

const NONE: InForce = {
  network: undefined,
  pricing: undefined,
  address: undefined,
  status: undefined,
  retailer: undefined,
  metering: undefined,
  placeholder: undefined,
};

const byDate = (a: ActiveEvent, b: ActiveEvent): number =>
  Number(a.eventDate > b.eventDate) - Number(a.eventDate < b.eventDate);

/** Cuts a period at each of an ICP's event dates. It has no span before its first network event. */
export function spansOf({ icp, events: unsorted }: ActiveHistory, first: IsoDate, last: IsoDate): Span[] {
  const sorted = unsorted.toSorted(byDate);
  const firstOf = (type: EventType) => sorted.find((event) => event.type === type)?.eventDate;
  const [createdOn, commissionedOn] = [firstOf('network'), firstOf('retailer')];
  const events = { ...NONE };
  const spans: Span[] = [];
  let heldSince: IsoDate | undefined;
  sorted.forEach((event, index) => {
    const { type, eventDate, values } = event;
    if (type === 'retailer' && values.retailer !== events.retailer?.values.retailer) heldSince = eventDate;
    (events as Record<EventType, ActiveEvent>)[type] = event;
    const next = sorted[index + 1]?.eventDate;
    const from = eventDate > first ? eventDate : first;
    if (!createdOn || !events.network || from > last || (next && next <= from)) return;
    const to = next && next <= last ? addDays(next, -1) : last;
    spans.push({ icp, from, to, createdOn, commissionedOn, heldSince, events: { ...events } });
  });
  return spans;
}
