import type { SwitchLengthCriteria } from '../../../schemas/nz-gas/report/criteria.ts';
import type { Batches } from '../../../schemas/nz-gas/report/records.ts';
import type { ComplianceCriteria } from '../../../schemas/nz-gas/switch/compliance.ts';
import { businessDaysBetween, deemedReceipt } from '../../core/time/business-days.ts';
import { calendarOf } from '../../core/time/calendar.ts';
import { detailRows, summaryRows } from '../switch/compliance.ts';
import type { Query, Run } from './run.ts';

/** PR-040. Only a summary has buckets. */
export function switchCompliance(period: 'historical' | 'current'): Query<ComplianceCriteria> {
  return async function* (criteria, { records, now, refData }) {
    const details = detailRows(await records.deadlines(period, criteria), criteria, now, refData);
    yield criteria.buckets ? summaryRows(details, criteria.buckets) : details;
  };
}

/** PR-210. The day of the GNT is day zero. */
export async function* switchLengths(
  criteria: SwitchLengthCriteria,
  { records, refData }: Run,
): Batches<object> {
  const calendar = calendarOf('nz', refData);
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
