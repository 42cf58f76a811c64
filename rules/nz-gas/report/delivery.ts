import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { REGISTRY_REPORTS, type ReportName } from '../../../schemas/nz-gas/report/reports.ts';
import { distinct } from '../../core/lists.ts';
import { rolesWithin } from '../roles.ts';
import type { ReportRequest } from './read-file.ts';
import { checkRequest } from './request.ts';
import { type Setting, settingOf } from './run.ts';
import { roundOf } from './timetable.ts';

/** What an issue is run with, and for whom. */
interface Delivery {
  criteria: object;
  recipients: Setting[];
}

/** These show the day on which they are issued, and cover no period. */
const OF_THE_DAY = ['PR-120', 'PR-170'];

/** To each participant that held one of its roles in the period or on the day it fell due, and only once. */
export function scheduledDelivery(
  name: ReportName,
  period: string,
  refData: ReferenceData,
  now: Date,
): Delivery {
  const { code: report, schedule, criteria } = REGISTRY_REPORTS[name];
  if (!schedule) return { criteria: {}, recipients: [] };
  const round = roundOf(schedule.on, period, refData);
  const recipients = refData.participants.flatMap(({ code }): Setting[] => {
    const ofDay = settingOf(refData, code, now, round.dueOn);
    const ofPeriod = OF_THE_DAY.includes(report) ? [] : rolesWithin(refData, code, round);
    const roles = distinct([...ofDay.caller.roles, ...ofPeriod]);
    return roles.some((role) => schedule.to.includes(role)) ? [{ ...ofDay, caller: { code, roles } }] : [];
  });
  return {
    criteria: criteria.parse(schedule.criteria?.(round) ?? round) as object,
    recipients,
  };
}

/** As of its receipt, however late it is written. A sender whose role has since been struck out gets nothing. */
export function requestedDelivery(
  request: { sender: string; receivedAt: Date; body: unknown },
  refData: ReferenceData,
): Delivery {
  const { report, criteria } = request.body as ReportRequest;
  const setting = settingOf(refData, request.sender, request.receivedAt);
  const checked = checkRequest(report, criteria, setting);
  return checked.ok ? { criteria: checked.value, recipients: [setting] } : { criteria, recipients: [] };
}
