import { z } from 'zod';
import { writeTable } from '../../rules/core/files/tables.ts';
import { apportion } from '../../rules/core/quantities.ts';
import { inForce } from '../../rules/core/time/dates.ts';
import { NOMINATION, SCHEDULE } from './schemas.ts';

const Quantities = z.array(SCHEDULE.schema);

/** The calculation: a day's confirmed nominations, cut back in proportion if they exceed the capacity. */
export const schedule = {
  kind: 'tiny-schedule',
  name: 'schedule',
  period: 'day',
  reports: { SCHED: { title: 'Scheduled quantity', audience: ['shipper'] } },
  inputs: Quantities,
  result: Quantities,

  async freeze(source, { period }) {
    const messages = await source.accepted(NOMINATION, period);
    const confirmed = messages.filter(({ type }) => type === 'confirm').map(({ body }) => body.shipper);
    return messages
      .filter(({ type, sender }) => type === 'nominate' && confirmed.includes(sender))
      .map(({ sender, body }) => ({ shipper: sender, quantity: body.quantity }));
  },

  calculate(nominated, { period, refData }) {
    const weights = nominated.map(({ quantity }) => BigInt(quantity));
    const capacity = BigInt(inForce(refData.capacities, period).quantity);
    const shares = weights.reduce((a, b) => a + b, 0n) > capacity ? apportion(capacity, weights) : weights;
    return {
      ok: true,
      value: nominated.map(({ shipper }, index) => ({ shipper, quantity: Number(shares[index]) })),
    };
  },

  figures: (result) =>
    result.map(({ shipper, quantity }) => ({
      name: shipper,
      participant: shipper,
      value: String(quantity),
      unit: 'GJ',
    })),

  draftReports: (result, { period }) =>
    result.map((row) => ({
      code: 'SCHED',
      name: `SCHED_${row.shipper}_${period}.csv`,
      recipients: [row.shipper],
      write: () => writeTable(SCHEDULE, [row]),
    })),
};
