import type { Market } from '../../schemas/market.ts';
import type { Records } from '../../schemas/nz-report/records.ts';
import type { Caller } from '../../schemas/participants.ts';
import type { IsoDate } from '../../schemas/time.ts';
import { rolesOn } from '../market/participants.ts';
import { calendarOf } from '../time/calendar.ts';

/** Who a report is for, and when it is run. */
export interface Setting {
  caller: Caller;
  market: Market;
  now: Date;
  today: IsoDate;
}

export function settingOf(
  market: Market,
  code: string,
  now: Date,
  today = calendarOf('nz', market).dateAt(now),
): Setting {
  return { caller: { code, roles: rolesOn(market, code, today) }, market, now, today };
}

export interface Run extends Setting {
  records: Records;
}

/** A report's rows, a batch at a time. */
export type Query<Criteria> = (criteria: Criteria, run: Run) => AsyncIterable<object[]>;
