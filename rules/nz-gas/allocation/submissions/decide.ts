import { type Fault, fault, when } from '../../../../schemas/core/faults.ts';
import type { Received } from '../../../../schemas/core/messages.ts';
import type { IsoDate } from '../../../../schemas/core/time.ts';
import { isTimeOfUse } from '../../../../schemas/nz-gas/allocation/codes.ts';
import type { Lodged } from '../../../../schemas/nz-gas/allocation/cycle.ts';
import { toMj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import { ALLOCATION_FAULTS } from '../../../../schemas/nz-gas/allocation/faults.ts';
import { type Submission, WHOLE_MONTH } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { distinct } from '../../../core/lists.ts';
import { calendarOf } from '../../../core/time/calendar.ts';
import { rolesOn } from '../../roles.ts';
import { startOfMonth } from '../cycle/timetable.ts';
import { gateOfWeldedPoint } from '../gates.ts';
import type { Setting } from '../setting.ts';
import { actsForAgent } from './arrival.ts';
import { checkSubmission } from './check.ts';
import type { Findings } from './check-days.ts';
import { inJsonTerms } from './read-json.ts';

export interface Decision extends Findings {
  /** The verdict might differ if the ICP register has changed since it was last asked. */
  doubtsTrading: boolean;
}

/** Whether a retailer trades at a gas gate is partly the ICP register's to say. */
export const ABOUT_TRADING: string[] = [
  ALLOCATION_FAULTS.notTrading.code,
  ALLOCATION_FAULTS.billedWithoutTrading.code,
  ALLOCATION_FAULTS.daysWithoutTrading.code,
];

export function decideSubmission(
  setting: Setting,
  { sender, receivedAt, body, file }: Received<string, Submission>,
): Decision {
  const { refData, period } = setting;
  const today = calendarOf('nz', refData).dateAt(receivedAt);
  const roles = rolesOn(refData, sender, today);
  const found = checkSubmission(setting, body, actsForAgent({ code: sender, roles }) ? null : sender);
  const premature = when(receivedAt < startOfMonth(period), ALLOCATION_FAULTS.futureMonth, 'period', period);
  const named = /_GAS0\d0_(\d{6})_/i.exec(file?.name ?? '')?.[1];
  const faults = [...premature, ...found.faults];
  const warnings = [
    ...when(named && named !== period.replace('-', ''), ALLOCATION_FAULTS.misnamed, 'period', period),
    ...(faults.length > 0 ? [] : futureDays(setting, body, today)),
    ...found.warnings,
  ];
  return {
    faults: file ? faults : faults.map(inJsonTerms),
    warnings: file ? warnings : warnings.map(inJsonTerms),
    doubtsTrading: [...faults, ...warnings].some(({ code }) => ABOUT_TRADING.includes(code)),
  };
}

/** A monthly total counts as the month's last day. */
function futureDays({ days, period }: Setting, { series }: Submission, today: IsoDate): Fault[] {
  const isAhead = (day: number): boolean => (days.at(day === WHOLE_MONTH ? -1 : day - 1) ?? '') > today;
  const ahead = series.some(({ entries }) => entries.some(([day, gj]) => isAhead(day) && toMj(gj) !== 0n));
  return ahead ? [fault(ALLOCATION_FAULTS.futureDays, 'period', `${period} was sent on ${today}`)] : [];
}

export function lodgedOf(setting: Setting, { id, receivedAt, body }: Received<string, Submission>): Lodged {
  const { period, type, retailer, series } = body;
  const covered = series.flatMap(({ gasGate }) =>
    type === 'GAS030'
      ? setting.onDay.flatMap((day) => gateOfWeldedPoint(day, gasGate)?.code ?? [])
      : [gasGate],
  );
  return {
    messageId: id,
    period,
    type,
    retailer,
    receivedAt,
    gasGates: distinct(covered),
    hasNonTou: series.some(({ group }) => group && !isTimeOfUse(group)),
  };
}
