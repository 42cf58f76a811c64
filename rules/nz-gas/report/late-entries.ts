import type { IsoDate, Period } from '../../../schemas/core/time.ts';
import type { IcpStatus } from '../../../schemas/nz-gas/registry/codes.ts';
import type { EventOf, IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { DAYS_ALLOWED, type TimedMaintenance } from '../../../schemas/nz-gas/report/maintenance.ts';
import type { Revision } from '../../../schemas/nz-gas/report/records.ts';
import { groupBy } from '../../core/lists.ts';
import { addBusinessDays, businessDaysBetween } from '../../core/time/business-days.ts';
import type { Calendar } from '../../core/time/calendar.ts';
import { addDays } from '../../core/time/dates.ts';
import { icpRow } from './icp-row.ts';
import { spansOf } from './spans.ts';
import { byKeys } from './tally.ts';

export interface Breach {
  participant: string;
  maintenanceType: TimedMaintenance;
  inputDate: IsoDate;
  effectiveDate: IsoDate;
  daysOverdue: number;
}

/** PR-110 requirement 2 a to c. A reversal removes an entry's breach; a replacement does not. */
export function lateStatuses(icp: string, history: IcpEvent[], calendar: Calendar): Breach[] {
  const statuses = history.filter((event) => event.type === 'status');
  const events = history.filter(({ state }) => state === 'active');
  return statuses.flatMap((event) => {
    const maintenanceType = typeOf(statusBefore(event, statuses), event.values.status);
    if (!maintenanceType || event.state === 'reversed') return [];
    const [effectiveDate, inputDate] = [event.eventDate, calendar.dateAt(new Date(event.created.at))];
    const due = addBusinessDays(calendar, effectiveDate, DAYS_ALLOWED.entry);
    const daysOverdue = businessDaysBetween(calendar, due, inputDate);
    const [span] = spansOf({ icp, events }, effectiveDate, effectiveDate);
    if (daysOverdue === 0 || !span) return [];
    const { network, retailer } = span.events;
    const participant =
      (maintenanceType === 'RET' ? retailer?.values.retailer : network?.values.distributor) ?? event.owner;
    return { ...icpRow(span), participant, maintenanceType, inputDate, effectiveDate, daysOverdue };
  });
}

/** The status that the ICP had on an event's date until that event was entered. */
function statusBefore(event: EventOf<'status'>, statuses: EventOf<'status'>[]): IcpStatus | undefined {
  const standing = ({ replacedBy, ended }: EventOf<'status'>): boolean =>
    replacedBy ? replacedBy >= event.number : !ended || Date.parse(ended.at) >= Date.parse(event.created.at);
  const earlier = statuses.filter((each) => each.number < event.number && each.eventDate <= event.eventDate);
  return earlier.filter(standing).sort(byKeys('eventDate')).at(-1)?.values.status;
}

/** An ICP that is created ready counts as made ready. */
function typeOf(before: IcpStatus | undefined, after: IcpStatus): TimedMaintenance | undefined {
  if (after === 'NEW') return before === 'READY' ? undefined : 'NEW';
  if (after === 'READY') return before === undefined || before === 'NEW' ? 'DST' : undefined;
  return before === 'READY' && ['ACTC', 'ACTV', 'INACT'].includes(after) ? 'RET' : undefined;
}

type Dated = Period & { code: string; owner?: string };

/** PR-110 requirement 2 d and e. An entry that takes over from another of its code neither adds nor deletes. */
export function shortNotices<T extends Dated>(
  revisions: Revision<T>[],
  calendar: Calendar,
): (Omit<Breach, 'participant' | 'maintenanceType'> & { entry: T })[] {
  const byCode = groupBy(revisions, ({ entry }) => `${entry.owner} ${entry.code}`);
  return [...byCode.values()].flatMap((ofCode) =>
    ofCode.flatMap(({ entry, inputDate, founding }, index) => {
      const { from, to } = entry;
      const known = ofCode.slice(0, index).some((each) => each.entry.from === from);
      const adds = from && !known && !ofCode.some((each) => each.entry.to === addDays(from, -1));
      const deletes = to && !ofCode.some((each) => each.entry.from === addDays(to, 1));
      const dates = founding ? [] : [...(adds ? [from] : []), ...(deletes ? [to] : [])];
      return dates.flatMap((effectiveDate) => {
        const due = addBusinessDays(calendar, effectiveDate, -DAYS_ALLOWED.notice);
        const daysOverdue = businessDaysBetween(calendar, due, inputDate);
        return daysOverdue > 0 ? { entry, inputDate, effectiveDate, daysOverdue } : [];
      });
    }),
  );
}
