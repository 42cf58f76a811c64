import type { SwitchLengthCriteria } from '../../schemas/nz-report/criteria.ts';
import type { Batches } from '../../schemas/nz-report/records.ts';
import type { ComplianceCriteria } from '../../schemas/nz-switch/compliance.ts';
import { detailRows, summaryRows } from '../nz-switch/compliance.ts';
import { businessDaysBetween, deemedReceipt } from '../time/business-days.ts';
import { calendarOf } from '../time/calendar.ts';
import type { Query, Run } from './run.ts';

/** PR-040. Only a summary has buckets. */
export function switchCompliance(period: 'historical' | 'current'): Query<ComplianceCriteria> {
  return async function* (criteria, { records, now, market }) {
    const details = detailRows(await records.deadlines(period, criteria), criteria, now, market);
    yield criteria.buckets ? summaryRows(details, criteria.buckets) : details;
  };
}

/** PR-210. The day of the GNT is day zero. */
export async function* switchLengths(
  criteria: SwitchLengthCriteria,
  { records, market }: Run,
): Batches<object> {
  const calendar = calendarOf('nz', market);
  for await (const batch of records.completedSwitches(criteria)) {
    yield batch.map((completed) => {
      const [first, last] = [
        deemedReceipt(calendar, completed.gntOn),
        deemedReceipt(calendar, completed.gtnOn),
      ];
      return { ...completed, length: businessDaysBetween(calendar, first, last) };
    });
  }
}
