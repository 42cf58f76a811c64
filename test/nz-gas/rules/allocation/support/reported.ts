import { reportsOf } from '../../../../../rules/nz-gas/allocation/reports/index.ts';
import { july } from './files.ts';
import { AAA, BBB, contract, DDD, DEFAULT_CONTRACTS, gate, ICP2 } from './market.ts';
import { allocate, aRun, linesOf } from './month.ts';

// A July whose days are all alike.
//
// AAA (NETA, TSOA) has 100 GJ a day and an AUFG of 1.02. RETA's ICP takes 50 and so gets 51. The
// other 49 a day, 1519 in all, go to RETA's 400 and RETB's 1000 at a MUFG of 1.085: 14 and 35 a day.
//
// BBB (NETB, TSOB) is G1M and exempt from publication. It has 22 GJ a day, and its ICPs take 15 and
// 5, so its factor is 1.1. DDD is a direct connect with 7 GJ a day.

const AT_BBB = { gate: BBB, network: 'NETB' };

export const FILES = [
  july.injection(AAA, 100),
  july.injection(BBB, 22),
  july.injection(DDD, 7),
  july.daily('RETA', { gj: 50 }, { ...AT_BBB, icp: ICP2, group: 2, gj: 15, estimatedOn: 2 }),
  july.monthly('RETA', { gj: 400, historical: 100 }),
  july.monthly('RETB', { group: 4, gj: 1000, historical: 125 }),
  july.daily('RETB', { ...AT_BBB, icp: '0000000003NA429', group: 3, gj: 5, historical: 2 }),
];

export const LISTS = {
  gasGates: [
    gate(AAA),
    gate(BBB, { network: 'NETB', tso: 'TSOB', publicationExempt: true }),
    gate(DDD, { type: 'GD' }),
  ],
  annualFactors: [
    { gasGate: AAA, aufg: '1.02' },
    { gasGate: BBB, aufg: '1.01', g1m: true },
  ],
  contracts: [
    ...DEFAULT_CONTRACTS,
    contract('2100', 'RETA', { tso: 'TSOB' }),
    contract('2200', 'RETB', { tso: 'TSOB' }),
  ],
};

/** The run of that July, with any `later` files on top and any lists changed. */
export function julyRun({ later = [], lists = {}, ...facts } = {}) {
  return aRun(allocate([...FILES, ...later], { ...LISTS, ...lists }), facts);
}

export function reportTo(run, code, recipient) {
  return reportsOf(run).find((report) => report.code === code && report.recipients.includes(recipient));
}

export const detailsTo = (run, code, recipient) => linesOf(reportTo(run, code, recipient)).slice(1);

export const onTheFirst = (lines) => lines.filter((line) => /,0?1\/07\/2025/.test(line));

export const recipientsOf = (run, code) =>
  reportsOf(run).flatMap((report) => (report.code === code ? report.recipients : []));

export const groupTotal = (retailer, gasGate, group, { allocated = 0, consumed = 0, ...rest }) => ({
  retailer,
  gasGate,
  network: gasGate === BBB ? 'NETB' : 'NETA',
  group,
  allocated: BigInt(allocated * 1000),
  consumed: BigInt(consumed * 1000),
  historical: 0n,
  estimated: false,
  ...rest,
});
