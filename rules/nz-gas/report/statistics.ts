import { Decimal } from 'decimal.js';
import type { Round } from '../../../schemas/nz-gas/report/criteria.ts';
import type { Batches } from '../../../schemas/nz-gas/report/records.ts';
import { ACTIVITIES, type Activity, ICP_SETS } from '../../../schemas/nz-gas/report/statistics.ts';
import { businessDayOf } from '../../core/time/business-days.ts';
import { calendarOf } from '../../core/time/calendar.ts';
import { addDays, monthOf } from '../../core/time/dates.ts';
import { holdersOf } from '../roles.ts';
import { startOfNzDay } from '../time.ts';
import type { Run } from './run.ts';
import { icpsOn, type Span } from './spans.ts';
import { Tally } from './tally.ts';

type Group = Partial<Record<'gasGate' | 'participant' | 'status', string | undefined>>;

const GROUPS: Record<(typeof ICP_SETS)[number], (events: Span['events']) => Group> = {
  Retailer: ({ retailer }) => ({ participant: retailer?.values.retailer }),
  Distributor: ({ network }) => ({ participant: network?.values.distributor }),
  'Meter owner': ({ retailer, placeholder }) => ({
    participant: (retailer ?? placeholder)?.values.meterOwner,
  }),
  'Gas gate': ({ network }) => ({ gasGate: network?.values.gasGate }),
  'Gas gate and retailer': ({ network, retailer }) => ({
    gasGate: network?.values.gasGate,
    participant: retailer?.values.retailer,
  }),
};

/** PR-070 requirement 1. An ICP with no such owner or gate is counted under a blank, so every set has every ICP. */
export async function* icpStatistics({ to }: Round, { records }: Run): Batches<object> {
  const sets = ICP_SETS.map((set) => ({ set, tally: new Tally<Group>() }));
  for await (const spans of icpsOn(records, to))
    for (const { events } of spans)
      for (const { set, tally } of sets)
        tally.add(Object.assign(GROUPS[set](events), { status: events.status?.values.status }));
  for (const { set, tally } of sets)
    yield tally
      .sortedBy('gasGate', 'participant', 'status')
      .map((row) => ({ month: monthOf(to), set, ...row }));
}

/** PR-070 requirement 2 */
export async function* activityStatistics(round: Round, { records }: Run): Batches<object> {
  const counts = await records.activity(round);
  counts.enquiries = (counts.onlineEnquiries ?? 0) + (counts.batchEnquiries ?? 0);
  const month = monthOf(round.to);
  yield Object.entries(ACTIVITIES).map(([key, statistic]) => ({
    month,
    statistic,
    value: counts[key as Activity] ?? 0,
  }));
}

/** PR-190. A ready ICP has no retailer, yet counts in the total. */
export async function* costAllocation({ dueOn }: Round, { records, refData }: Run): Batches<object> {
  const month = monthOf(dueOn);
  const on = businessDayOf(calendarOf('nz', refData), month, 1);
  const counts = new Map(holdersOf(refData, 'retailer', on).map((code) => [code, 0]));
  let total = 0;
  for await (const spans of icpsOn(records, on)) {
    for (const { status, retailer } of spans.map(({ events }) => events)) {
      if (!status || status.values.status === 'NEW' || status.values.status === 'DECR') continue;
      total += 1;
      if (retailer) counts.set(retailer.values.retailer, (counts.get(retailer.values.retailer) ?? 0) + 1);
    }
  }
  yield [...counts].sort().map(([retailer, count]) => {
    const ratio = new Decimal(count).dividedBy(total || 1).toFixed(6, Decimal.ROUND_HALF_UP);
    return { month, retailer, count, total, ratio };
  });
}

/** PR-230 */
export async function* giepStatistics({ from, to }: Round, { records }: Run): Batches<object> {
  const rows = await records.giepTransfers(startOfNzDay(from), startOfNzDay(addDays(to, 1)));
  yield rows.map((row) => ({ month: monthOf(to), ...row }));
}
