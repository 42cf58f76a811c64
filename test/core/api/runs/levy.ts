import { z } from 'zod';
import { fault } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';

const Cents = z.codec(z.string(), z.bigint(), { decode: BigInt, encode: String });
const Amounts = z.record(z.string(), Cents);

export const LEVY_REFERENCE = {
  participants: [
    { code: 'RETA', name: 'Retailer A', roles: ['retailer'] },
    { code: 'RETB', name: 'Retailer B', roles: ['retailer'] },
    { code: 'GICX', name: 'Industry body', roles: ['industryBody'] },
  ],
};

/**
 * A market with a daily levy of 3 cents a unit, which accrues from one day to the next at each hub. Its runs
 * freeze `meters.units`. A second calculation, the audit, waits for `meters.audit()`.
 */
export function levyMarket(meters) {
  const levy = {
    kind: 'levy',
    name: 'levy',
    period: 'day',
    stages: ['provisional', 'final'],
    options: { hub: z.enum(['north', 'south']) },
    analysts: ['operator', 'industryBody'],
    reports: {
      LEV1: { title: 'Statement', audience: ['retailer'] },
      LEV2: { title: 'Total', audience: 'public' },
      LEV3: { title: 'Payers', audience: ['industryBody'] },
    },
    inputs: z.object({ units: z.record(z.string(), z.int()), accrued: Amounts }),
    result: Amounts,
    async freeze(source, { period, options }) {
      const dayBefore = new Date(Date.parse(period) - 86_400_000).toISOString().slice(0, 10);
      return { units: meters.units, accrued: (await source.published(levy, dayBefore, options)) ?? {} };
    },
    calculate({ units, accrued }) {
      const entries = Object.entries(units);
      const faults = entries.flatMap(([code, used]) => (used < 0 ? fault(GENERAL_FAULTS.invalid, code) : []));
      const owed = entries.map(([code, used]) => [code, (accrued[code] ?? 0n) + 3n * BigInt(used)]);
      return faults.length > 0 ? { ok: false, faults } : { ok: true, value: Object.fromEntries(owed) };
    },
    check: (owed) =>
      Object.entries(owed)
        .filter(([, cents]) => cents > 1000n)
        .map(([participant, cents]) => ({
          check: 'size',
          subject: null,
          participant,
          value: String(cents),
          limit: '1000',
          message: `${participant} owes over 1000 cents.`,
        })),
    draftReports: (owed, { period, stage, options: { hub }, at }) => [
      ...Object.entries(owed).map(([code, cents]) => ({
        code: 'LEV1',
        name: `${code}-${period}.csv`,
        recipients: [code],
        write: () => `${hub},${stage},${at.toISOString()},${cents}\n`,
      })),
      {
        code: 'LEV2',
        name: `total-${period}.csv`,
        write: () => `${Object.values(owed).reduce((a, b) => a + b)}\n`,
      },
      { code: 'LEV3', name: `payers-${period}.csv`, write: () => Object.keys(owed).join() },
    ],
    figures: (owed) =>
      Object.entries(owed).map(([code, cents]) => ({
        name: code,
        participant: code,
        value: `${cents}`,
        unit: 'c',
      })),
    explain: ({ name }, { units, accrued }) => [`${accrued[name] ?? 0} + 3 × ${units[name]}`],
  };
  const audit = {
    kind: 'audit',
    name: 'audit',
    period: 'month',
    reports: {},
    inputs: z.null(),
    result: z.string(),
    freeze: async () => null,
    async calculate(_inputs, _run, progress) {
      await progress(1, 2);
      return { ok: true, value: await meters.audit() };
    },
    draftReports: () => [],
  };
  return {
    id: 'levies',
    name: 'Levies',
    calendar: 'wa',
    roles: ['retailer', 'industryBody'],
    processes: [],
    activities: [],
    calculations: [levy, audit],
  };
}
