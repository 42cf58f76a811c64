import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import type { Circumstances } from '../../core/cases/recount.ts';
import { calendarOf } from '../../core/time/calendar.ts';
import { daysMisdated, expectedDateLimit } from './deadlines.ts';

/** What a calendar change needs to know of a switch, in order to judge one of its breaches again. */
export function switchCircumstances(
  current: Switch,
  { type, term }: Deadline,
  refData: ReferenceData,
): Circumstances {
  // No GTN is taken during a withdrawal.
  if (term) return { excusedAt: type === 'GTA' ? current.withdrawalAt : null };
  const [earlier, later] = datesOf(current, type, refData);
  return earlier && later ? { daysLate: daysMisdated(calendarOf('nz', refData), earlier, later) } : {};
}

/** The two dates by which a breach was judged on receipt. The first should have been no earlier than the second. */
function datesOf(current: Switch, type: string, refData: ReferenceData): (IsoDate | null)[] {
  const { noticeOn, requestedSwitchDate, expectedSwitchDate, switchDate } = current;
  if (type === 'NTD') return [requestedSwitchDate, noticeOn];
  if (type === 'TND') return [switchDate, requestedSwitchDate];
  return expectedSwitchDate ? expectedDateLimit(current, expectedSwitchDate, refData) : [];
}
