import type { Market } from '../../schemas/market.ts';
import type { Records } from '../../schemas/nz-report/records.ts';
import type { Caller } from '../../schemas/participants.ts';
import type { IsoDate } from '../../schemas/time.ts';

/** Who a report is for, and when it is run. */
export interface Setting {
  caller: Caller;
  market: Market;
  now: Date;
  today: IsoDate;
}

export interface Run extends Setting {
  records: Records;
}

/** A report's rows, a batch at a time. */
export type Query<Criteria> = (criteria: Criteria, run: Run) => AsyncIterable<object[]>;
