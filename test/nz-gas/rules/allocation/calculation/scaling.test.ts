import { describe, expect, test } from 'vitest';
import { july, june } from '../support/files.ts';
import { AAA, contract, ICP1, ICP2, ICP3 } from '../support/market.ts';
import { allocate, allocatedOn, gateIn } from '../support/month.ts';

describe('the tables at the end of GAP120', () => {
  const contracts = [
    contract('1110', 'RETA'),
    contract('1120', 'RETA', { icps: [ICP3] }),
    contract('1200', 'RETB'),
    contract('1300', 'RETC'),
  ];
  const retA = (write, scale) =>
    write.daily(
      'RETA',
      { icp: ICP1, group: 1, gj: 500 * scale },
      { icp: ICP2, group: 2, gj: 100 * scale },
      { icp: ICP3, group: 2, gj: 200 * scale },
    );
  const retBsIcp = (write, days) => write.daily('RETB', { icp: '0000000004NA9E3', ...days });
  const juneWith = (icpOfRetB) => [
    june.injection(AAA, 2000),
    retA(june, 1),
    retBsIcp(june, icpOfRetB),
    june.monthly('RETB', { group: 4, gj: 700 * 30 }),
    june.monthly('RETC', { group: 4, gj: 300 * 30 }),
  ];
  const zeros = [
    july.injection(AAA, 3000),
    retA(july, 0),
    july.monthly('RETB', { group: 4, gj: 0 }),
    july.monthly('RETC', { group: 4, gj: 0 }),
  ];
  const setting = { contracts, lastMonth: juneWith({ gj: 200 }) };
  const AS_LAST_MONTH = {
    'RETA 1 1110': 750,
    'RETA 2 1110': 150,
    'RETA 2 1120': 300,
    'RETB 1 1200': 300,
    'RETB 4 1200': 1050,
    'RETC 4 1300': 450,
  };
  const EQUALLY = {
    'RETA 1 1110': 250,
    'RETA 2 1110': 250,
    'RETA 2 1120': 500,
    'RETB 4 1200': 1000,
    'RETC 4 1300': 1000,
  };

  test('the first shares 3000 GJ as last month was shared', () => {
    expect(allocatedOn(allocate([...zeros, retBsIcp(july, { gj: 0 })], setting), 1)).toEqual(AS_LAST_MONTH);
  });

  test('the second, where RETB has no entry for group 1, shares by retailer, contract and group', () => {
    expect(allocatedOn(allocate(zeros, setting), 1)).toEqual(EQUALLY);
  });

  test('the choice between the two is made day by day', () => {
    const month = allocate([...zeros, retBsIcp(july, { gj: 0, to: 15 })], setting);

    expect([allocatedOn(month, 15), allocatedOn(month, 16)]).toEqual([AS_LAST_MONTH, EQUALLY]);
  });

  test('last month is no guide if a group was there for only part of it', () => {
    const lastMonth = juneWith({ gj: 200, from: 2 });
    const month = allocate([...zeros, retBsIcp(july, { gj: 0 })], { contracts, lastMonth });

    expect(allocatedOn(month, 1)).toEqual({ ...EQUALLY, 'RETB 1 1200': 500, 'RETB 4 1200': 500 });
  });
});

describe('a day whose allocations sum to zero', () => {
  const idle = (write, injection) => [
    write.injection(AAA, injection),
    ...['RETC', 'RETB', 'RETA'].map((retailer) => write.monthly(retailer, { gj: 0 })),
  ];
  const THIRDS = { 'RETA 6 1100': 33.334, 'RETB 6 1200': 33.333, 'RETC 6 1300': 33.333 };

  test('is shared equally with no last month, the odd megajoule going to the first retailer', () => {
    expect(allocatedOn(allocate(idle(july, 100)), 1)).toEqual(THIRDS);
  });

  test('is shared equally if last month had no gas', () => {
    expect(allocatedOn(allocate(idle(july, 100), { lastMonth: idle(june, 0) }), 1)).toEqual(THIRDS);
  });

  test('goes to those who were there that month if nobody was there that day', () => {
    const month = allocate([july.injection(AAA, 100), july.daily('RETA', { gj: 90, to: 20 })]);

    expect(allocatedOn(month, 21)).toEqual({ 'RETA 1 1100': 100 });
  });
});

describe('a day whose allocations do not sum to zero', () => {
  const icps = [july.daily('RETA', { gj: 30 }), july.daily('RETB', { icp: ICP2, gj: 10 })];

  test('is scaled up or down to the injection, even to nothing', () => {
    const month = allocate([july.injection(AAA, (day) => [0, 60, 20, 0][day] ?? 40), ...icps]);

    expect([1, 2, 3].map((day) => Object.values(allocatedOn(month, day)))).toEqual([
      [45, 15],
      [15, 5],
      [0, 0],
    ]);
  });

  test('gives monthly groups nothing if its residual is negative, and the other days still count it', () => {
    const injection = july.injection(AAA, (day) => (day === 1 ? 10 : 50));
    const month = allocate([injection, ...icps, july.monthly('RETC', { gj: 270 })]);

    // The residuals are -30 and then 10 a day, 270 in all. A floored total of 300 would give RETC 9.
    expect(gateIn(month).residualTotal).toBe(270_000n);
    expect(Object.values(allocatedOn(month, 1))).toEqual([7.5, 2.5, 0]);
    expect(Object.values(allocatedOn(month, 2))).toEqual([30, 10, 10]);
  });

  test('gives monthly groups nothing if the residuals sum to zero', () => {
    const injection = july.injection(AAA, (day) => [0, 60, 20][day] ?? 40);
    const month = allocate([injection, ...icps, july.monthly('RETC', { gj: 100 })]);

    expect(Object.values(allocatedOn(month, 1))).toEqual([45, 15, 0]);
  });
});
