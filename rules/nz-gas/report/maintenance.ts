import type { MaintenanceCriteria } from '../../../schemas/nz-gas/report/criteria.ts';
import type { Batches } from '../../../schemas/nz-gas/report/records.ts';
import { calendarOf } from '../../core/time/calendar.ts';
import { holdsOn, monthOf } from '../../core/time/dates.ts';
import { gasGateRow } from './gas-gates.ts';
import { type Breach, lateStatuses, shortNotices } from './late-entries.ts';
import type { Run } from './run.ts';
import { byKeys, Tally } from './tally.ts';

async function all<T>(batches: Batches<T>): Promise<T[]> {
  const found: T[][] = [];
  for await (const batch of batches) found.push(batch);
  return found.flat();
}

async function* everyBreach(criteria: MaintenanceCriteria, { records, refData }: Run): Batches<Breach> {
  const calendar = calendarOf('nz', refData);
  for await (const batch of records.statusEntries(criteria))
    yield batch.flatMap(({ icp, history }) => lateStatuses(icp, history, calendar));
  yield shortNotices(await all(records.revisions('gasGates')), calendar).map(({ entry, ...breach }) => ({
    ...gasGateRow(entry),
    ...breach,
    participant: entry.network,
    maintenanceType: 'GGT',
  }));
  yield shortNotices(await all(records.revisions('lossFactorCodes')), calendar).map(
    ({ entry, ...breach }) => ({
      ...entry,
      ...breach,
      distributor: entry.owner,
      lossFactorCode: entry.code,
      participant: entry.owner,
      maintenanceType: 'LFC',
    }),
  );
}

async function* breaches(criteria: MaintenanceCriteria, run: Run): Batches<Breach> {
  const wanted = ({ participant, maintenanceType, inputDate }: Breach): boolean =>
    holdsOn(criteria, inputDate) &&
    (criteria.participant?.includes(participant) ?? true) &&
    (criteria.breachType?.includes(maintenanceType) ?? true);
  for await (const batch of everyBreach(criteria, run)) yield batch.filter(wanted);
}

/** PR-110 */
export async function* maintenanceDetail(criteria: MaintenanceCriteria, run: Run): Batches<Breach> {
  yield (await all(breaches(criteria, run))).sort(byKeys('participant', 'maintenanceType', 'inputDate'));
}

export async function* maintenanceSummary(criteria: MaintenanceCriteria, run: Run): Batches<object> {
  const tally = new Tally<Record<'month' | 'participant' | 'maintenanceType', string>>();
  for await (const batch of breaches(criteria, run))
    for (const { inputDate, participant, maintenanceType } of batch)
      tally.add({ month: monthOf(inputDate), participant, maintenanceType });
  yield tally.sortedBy('participant', 'maintenanceType', 'month');
}
