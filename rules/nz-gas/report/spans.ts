import type { IsoDate } from '../../../schemas/core/time.ts';
import type { EventType } from '../../../schemas/nz-gas/registry/events.ts';
import type { ActiveEvent, ActiveHistory, Batches, Records } from '../../../schemas/nz-gas/report/records.ts';
import { addDays } from '../../core/time/dates.ts';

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
  const createdOn = sorted.find(({ type }) => type === 'network')?.eventDate;
  const commissionedOn = sorted.find(({ type }) => type === 'retailer')?.eventDate;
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

/** Every ICP that existed on a date, with the events that say where it is and who owns it. */
export async function* icpsOn(records: Records, date: IsoDate, naming?: string): Batches<Span> {
  for await (const batch of records.histories(['network', 'retailer', 'placeholder', 'status'], { naming }))
    yield batch.flatMap((history) => spansOf(history, date, date));
}
