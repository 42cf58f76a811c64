import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { DEFAULT_SWITCH_LIMITS, type SwitchLimits } from '../../../schemas/nz-gas/switch/limits.ts';
import type { BreachType, Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import { changeOwed, endDeadline, type NewDeadline, startDeadline } from '../../core/cases/deadlines.ts';
import { businessDaysBetween, lastDayWithin } from '../../core/time/business-days.ts';
import { type Calendar, calendarOf } from '../../core/time/calendar.ts';
import { inForce } from '../../core/time/dates.ts';
import type { SwitchStep } from './step.ts';

/** The limits in force on the day that starts a count. */
export function limitsOn(refData: ReferenceData, date: IsoDate): SwitchLimits {
  return inForce(refData.switchLimits, date) ?? DEFAULT_SWITCH_LIMITS;
}

interface Duty {
  type: BreachType;
  owedBy: string;
  from: IsoDate;
  businessDays: number;
  threshold?: number;
}

export function owe(
  { refData }: SwitchStep,
  { type, owedBy, from, businessDays, threshold }: Duty,
): NewDeadline {
  const term = { rule: 'withinBusinessDays', calendar: 'nz', from, businessDays } as const;
  return startDeadline({ type, owedBy, term, threshold: threshold ?? null }, refData);
}

/** The switch's deadlines once this message has met those of some types. */
export function meet(step: SwitchStep, { deadlines }: Switch, types: readonly BreachType[]): Deadline[] {
  return changeOwed(deadlines, types, (each) => endDeadline(each, step.receivedAt, 'met', step.refData));
}

/**
 * The breach of a message that gives one date where PR-040 wants it no earlier than another. It
 * falls due on the day of receipt, and is overdue by the business days between the two dates.
 */
export function misdated(
  step: SwitchStep,
  type: BreachType,
  earlier: IsoDate,
  later: IsoDate,
  excepted = false,
): NewDeadline[] {
  const daysLate = daysMisdated(step.calendar, earlier, later);
  if (daysLate === 0) return [];
  return [
    {
      type,
      owedBy: step.sender,
      term: null,
      dueDate: step.receivedOn,
      dueAt: step.receivedAt,
      status: 'breached',
      suspended: false,
      settledAt: step.receivedAt,
      daysLate,
      threshold: excepted ? daysLate : null,
    },
  ];
}

export function daysMisdated(calendar: Calendar, earlier: IsoDate, later: IsoDate): number {
  return earlier >= later ? 0 : Math.max(1, businessDaysBetween(calendar, earlier, later));
}

/** AND: the expected date is no earlier than the date requested, and in every case no later than the limit. */
export function expectedDateLimit(
  { noticeOn, requestedSwitchDate }: Switch,
  expected: IsoDate,
  refData: ReferenceData,
): [earlier: IsoDate, later: IsoDate] {
  if (requestedSwitchDate && expected < requestedSwitchDate) return [expected, requestedSwitchDate];
  return [
    lastDayWithin(calendarOf('nz', refData), noticeOn, limitsOn(refData, noticeOn).expectedSwitchDate),
    expected,
  ];
}
