import type { Market } from '../../schemas/market.ts';
import { REGISTRY_REPORTS, type ReportName } from '../../schemas/nz-report/reports.ts';
import { distinct } from '../lists.ts';
import { holdersOf } from '../market/participants.ts';
import type { ReportRequest } from './read-file.ts';
import { checkRequest } from './request.ts';
import { type Setting, settingOf } from './run.ts';
import { roundOf } from './timetable.ts';

/** What an issue is run with, and for whom. */
interface Delivery {
  criteria: object;
  recipients: Setting[];
}

/** To each participant that held one of its roles on the day it fell due, and once however many it held. */
export function scheduledDelivery(name: ReportName, period: string, market: Market, now: Date): Delivery {
  const { schedule, criteria } = REGISTRY_REPORTS[name];
  if (!schedule) return { criteria: {}, recipients: [] };
  const round = roundOf(schedule.on, period, market);
  const codes = distinct(schedule.to.flatMap((role) => holdersOf(market, role, round.dueOn)));
  return {
    criteria: criteria.parse(schedule.criteria?.(round) ?? round) as object,
    recipients: codes.map((code) => settingOf(market, code, now, round.dueOn)),
  };
}

/** As of its receipt, however late it is written. A sender whose role has since been struck out gets nothing. */
export function requestedDelivery(
  request: { sender: string; receivedAt: Date; body: unknown },
  market: Market,
): Delivery {
  const { report, criteria } = request.body as ReportRequest;
  const setting = settingOf(market, request.sender, request.receivedAt);
  const checked = checkRequest(report, criteria, setting);
  return checked.ok ? { criteria: checked.value, recipients: [setting] } : { criteria, recipients: [] };
}
