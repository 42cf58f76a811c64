import type { IsoDate } from '../../../schemas/core/time.ts';
import type { IcpStatus } from '../../../schemas/nz-gas/registry/codes.ts';
import type { AuditStamp, IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { NEEDED_FOR_READY } from '../../../schemas/nz-gas/registry/parameters.ts';
import {
  activeEvents,
  enter,
  eventDated,
  eventDates,
  ownerOn,
  reverse,
  upliftedOn,
  valuesOn,
} from './history.ts';

const CONNECTION = { NEW: 'NEW', READY: 'GIR' };

/** NEW and READY, which the registry sets and no participant can (DC-020 rule 2). */
export function isSystemStatus(status: IcpStatus | undefined): status is 'NEW' | 'READY' {
  return status === 'NEW' || status === 'READY';
}

export function latestStatus(history: IcpEvent[]): IcpStatus | undefined {
  return activeEvents(history, 'status').at(-1)?.values.status;
}

export function decommissionedOn(history: IcpEvent[]): IsoDate | undefined {
  return activeEvents(history, 'status').find(({ values }) => values.status === 'DECR')?.eventDate;
}

/** What keeps an ICP from being ready on a date, as `pricing.lossFactorCode`. */
export function lackingOn(history: IcpEvent[], on: IsoDate): string[] {
  return (['network', 'pricing'] as const).flatMap((type) => {
    const values: Record<string, unknown> = valuesOn(history, type, on) ?? {};
    return NEEDED_FOR_READY[type].filter((key) => values[key] === undefined).map((key) => `${type}.${key}`);
  });
}

/** Until the uplift or the decommissioning, the status follows the distributor's values (3.11 rules 4, 8, 9 and 14). */
export function withSystemStatuses(history: IcpEvent[], stamp: AuditStamp): IcpEvent[] {
  const end = upliftedOn(history) ?? decommissionedOn(history);
  let events = history;
  let previous: IcpStatus | undefined;
  for (const eventDate of eventDates(history).filter((date) => !end || date < end)) {
    const status = lackingOn(history, eventDate).length > 0 ? 'NEW' : 'READY';
    const standing = eventDated(events, 'status', eventDate);
    const owner = ownerOn(history, 'distributor', eventDate);
    if (!owner || (standing && !isSystemStatus(standing.values.status))) continue;
    if (status === previous) {
      if (standing) events = reverse(events, (event) => event === standing, stamp);
    } else if (standing?.values.status !== status) {
      const values = { status, connectionStatus: CONNECTION[status] } as const;
      events = enter(events, { type: 'status', eventDate, owner, values }, stamp);
    }
    previous = status;
  }
  return events;
}
