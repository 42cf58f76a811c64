import { describe, expect, test } from 'vitest';
import { checkRun } from '../../../../rules/nz-gas/allocation/checks.ts';
import { july, june } from './support/files.ts';
import { AAA, gate, NDP, NDP1, NOTIONAL } from './support/market.ts';
import { allocate, aRun } from './support/month.ts';

/** 3,100 GJ injected, unless another daily quantity is given. */
const month = (a, b, daily = 100) => [
  july.injection(AAA, daily),
  july.monthly('RETA', { gj: a }),
  july.monthly('RETB', { gj: b }),
];

const found = (files, lists = {}, earlier = {}) =>
  checkRun(aRun(allocate(files, lists), { earlier })).map(({ check, participant, value }) =>
    [check, participant, value].filter(Boolean).join(' '),
  );

describe('UFG', () => {
  test.each([
    [1240, []],
    [1239, ['ufg 10.03']],
    [1860, []],
    [1861, ['ufg -10.03']],
  ])('with 1,550 GJ and %d GJ consumed of 3,100, a store with no limits finds %j', (b, expected) => {
    expect(found(month(1550, b))).toEqual(expected);
  });

  test('consumption where nothing was injected is past any limit, unless it is within the tolerance', () => {
    expect([found(month(2, 0, 0)), found(month(1, 0, 0))]).toEqual([['ufg'], []]);
  });

  test('the limits are those of the day of the run, 7 August', () => {
    const from = (date) => ({ allocationLimits: [{ ufgPercent: '50' }, { from: date, ufgPercent: '2.5' }] });
    // 100 of 3,100
    expect([
      found(month(1500, 1500), from('2025-08-07')),
      found(month(1500, 1500), from('2025-08-08')),
    ]).toEqual([['ufg 3.23'], []]);
  });
});

describe('change from the last run', () => {
  const { totals, groups } = aRun(allocate(month(1550, 1550)));
  const last = { stage: 'initial', gates: [...totals.values()], groups };

  test('is found for each retailer, though the gate’s total is the same', () => {
    expect(found(month(1860, 1240), {}, { last })).toEqual(['change RETA 20.00', 'change RETB -20.00']);
    expect(found(month(1705, 1395), {}, { last })).toEqual([]);
  });

  test('is found for the gate alone in an export that lacks the retailers’ figures', () => {
    expect(found(month(2325, 2325, 150), {}, { last: { ...last, groups: undefined } })).toEqual([
      'change 50.00',
    ]);
  });
});

test('a gate’s corrected injection that its notional point’s outranks is found, unless the limit allows one', () => {
  const files = [
    july.injection(NDP, 100),
    july.injection(NDP1, 200),
    july.monthly('RETA', { gate: NDP1, gj: 3100 }),
  ];
  expect(found(files, { gasGates: NOTIONAL })).toEqual(['unused TSOA 1']);
  expect(found(files, { gasGates: NOTIONAL, allocationLimits: [{ unusedSubmissions: 1 }] })).toEqual([]);
});

describe('estimated share', () => {
  test('counts a retailer’s month that was estimated from the one before', () => {
    const lastMonth = [
      june.injection(AAA, 100),
      june.monthly('RETA', { gj: 2250 }),
      june.monthly('RETB', { gj: 750 }),
    ];
    const files = [july.injection(AAA, 100), july.monthly('RETA', { gj: 2325 })];
    // Of 3,100 GJ: RETB's 750 × 31/30, give or take the season, which is the same each day.
    expect(found(files, { lastMonth })).toEqual([expect.stringMatching(/^estimated 25\.\d\d$/)]);
    expect(found(files, { lastMonth, allocationLimits: [{ estimatedPercent: '30' }] })).toEqual([]);
  });

  test('counts injection that was owed, and not that of a gate with no meter', () => {
    const consumption = month(1550, 1550).slice(1);
    expect(found(consumption)).toEqual(['estimated 100.00']);
    expect(found(consumption, { gasGates: [gate(AAA, { type: 'UN' })] })).toEqual([]);
  });
});

describe('a gate with no UFG', () => {
  test('is found out when a total does not fit its retailer’s days', () => {
    const trading = [
      { retailer: 'RETA', gasGate: AAA },
      { retailer: 'RETB', gasGate: AAA, to: '2025-07-10' },
    ];
    // RETB can have at most the 1,000 GJ of its ten days, so 400 of its 1,400 go to RETA's 1,700.
    expect(found(month(1700, 1400), { trading })).toEqual(['scaling RETA 23.53', 'scaling RETB -28.57']);
  });

  test('is found out when its annual factor is ten times too large', () => {
    const files = [
      july.injection(AAA, 100),
      july.daily('RETA', { gj: 10 }),
      july.monthly('RETB', { gj: 2790 }),
    ];
    // RETA's 310 GJ become the whole 3,100.
    expect(found(files, { annualFactors: [{ gasGate: AAA, aufg: '10' }] })).toEqual([
      'scaling RETA 900.00',
      'scaling RETB -100.00',
    ]);
  });

  test('is found out when it has no meter and its consumption leaps', () => {
    const lists = { gasGates: [gate(AAA, { type: 'UN' })], lastMonth: [june.monthly('RETA', { gj: 600 })] };
    const withJuly = (gj) => found([july.monthly('RETA', { gj })], lists);
    expect([withJuly(3000), withJuly(6600)]).toEqual([[], ['growth 1000.00']]);
  });
});
