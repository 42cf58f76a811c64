import type { Caller } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { Records } from '../../../schemas/nz-gas/report/records.ts';
import { calendarOf } from '../../core/time/calendar.ts';
import { rolesOn } from '../roles.ts';

/** Who a report is for, and when it is run. */
export interface Setting {
  caller: Caller;
  refData: ReferenceData;
  now: Date;
  today: IsoDate;
}

export function settingOf(
  refData: ReferenceData,
  code: string,
  now: Date,
  today = calendarOf('nz', refData).dateAt(now),
): Setting {
  return { caller: { code, roles: rolesOn(refData, code, today) }, refData, now, today };
}

export interface Run extends Setting {
  records: Records;
}

/** A report's rows, a batch at a time. */
export type Query<Criteria> = (criteria: Criteria, run: Run) => AsyncIterable<object[]>;
