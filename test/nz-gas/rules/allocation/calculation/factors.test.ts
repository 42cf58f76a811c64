import { describe, expect, test } from 'vitest';
import {
  determineAnnualFactors,
  gasYearOf,
} from '../../../../../rules/nz-gas/allocation/calculation/annual-factors.ts';
import { july } from '../support/files.ts';
import { AAA, aMarket, BBB, ICP2 } from '../support/market.ts';
import { allocate, allocatedOn, aRun } from '../support/month.ts';

describe('the monthly factors', () => {
  const withFactor = (aufg, g1m, ...files) =>
    allocate(files, { annualFactors: [{ gasGate: AAA, aufg, g1m }] });
  const factorsIn = (month) => aRun(month).totals.get(AAA);
  const usual = [july.injection(AAA, 100), july.daily('RETA', { gj: 50 }), july.monthly('RETB', { gj: 930 })];

  test('at a standard gate leave groups 3 to 6 with what the AUFG does not explain', () => {
    const month = withFactor('1.02', false, ...usual);

    // (3100 - 1.02 × 1550) / 930
    expect(factorsIn(month)).toMatchObject({ aufg: '1.0200', mufg: '1.633333', g1mMufg: null });
    expect(allocatedOn(month, 1)).toEqual({ 'RETA 1 1100': 51, 'RETB 6 1200': 49 });
  });

  test('at a G1M gate treat every group alike, and the MUFG is still kept', () => {
    const month = withFactor('1.02', true, ...usual);

    expect(factorsIn(month)).toMatchObject({ mufg: '1.633333', g1mMufg: '1.250000' });
    expect(allocatedOn(month, 1)).toEqual({ 'RETA 1 1100': 62.5, 'RETB 6 1200': 37.5 });
  });

  test('can be negative, and so can an allocation', () => {
    const files = [july.daily('RETA', { gj: 110 }), july.daily('RETB', { icp: ICP2, group: 3, gj: 20 })];
    const month = withFactor('1', false, july.injection(AAA, 100), ...files);

    expect(factorsIn(month).mufg).toBe('-0.500000');
    expect(allocatedOn(month, 1)).toEqual({ 'RETA 1 1100': 110, 'RETB 3 1200': -10 });
  });

  test.each([
    ['only time-of-use consumption', 100, 80, { mufg: '0.200000', g1mMufg: '1.250000' }],
    ['no consumption', 100, 0, { mufg: '1.000000', g1mMufg: '1.000000' }],
    ['no gas at all', 0, 0, { mufg: '1.000000', g1mMufg: '1.000000' }],
  ])('are defined with %s', (_, injection, gj, factors) => {
    const month = withFactor('1', true, july.injection(AAA, injection), july.daily('RETA', { gj }));

    expect(factorsIn(month)).toMatchObject(factors);
  });

  test('use the AUFG of the month’s own gas year', () => {
    const annualFactors = [
      { gasGate: AAA, aufg: '1.03', from: '2025-10-01' },
      { gasGate: AAA, aufg: '1.02', from: '2024-10-01' },
      { gasGate: AAA, aufg: '1.01', from: '2023-10-01' },
    ];

    expect(factorsIn(allocate(usual, { annualFactors })).aufg).toBe('1.0200');
  });
});

describe('the annual factors', () => {
  const GAS_YEAR = { from: '2025-10-01', to: '2026-09-30' };
  const aMonth = (changes = {}) => ({
    gasGate: AAA,
    injection: 102_000n,
    consumed: 100_000n,
    timeOfUse: 80_000n,
    mufg: '1.000000',
    ...changes,
  });
  const determined = (months, lists = {}) =>
    determineAnnualFactors(aMarket({ annualFactors: [], ...lists }), '2025-06', months);
  const holding = (changes) => ({ annualFactors: [{ gasGate: AAA, ...GAS_YEAR, ...changes }] });
  const calculated = { touProportion: '0.8000', volatileMonths: 0 };

  test('for the gas year from October 2013 come from March 2012 to February 2013', () => {
    const { from, to, basis } = gasYearOf('2013-06');

    expect([from, to]).toEqual(['2013-10-01', '2014-09-30']);
    expect([basis[0], basis.at(-1), basis.length]).toEqual(['2012-03', '2013-02', 12]);
  });

  test('are each gate’s injection over its consumption for the whole year, with halves rounded up', () => {
    const months = [aMonth(), aMonth({ gasGate: BBB }), aMonth({ injection: 300_020n, consumed: 300_000n })];

    // 402.02 / 400 = 1.00505
    expect(determined(months)).toMatchObject([
      { gasGate: AAA, ...GAS_YEAR, aufg: '1.0051', calculated: { touProportion: '0.4000' } },
      { gasGate: BBB, ...GAS_YEAR, aufg: '1.0200', calculated },
    ]);
  });

  test('are 1 and not G1M where nothing was consumed', () => {
    const idle = aMonth({ consumed: 0n, timeOfUse: 0n, mufg: '5.000000' });

    expect(determined([idle])).toMatchObject([{ aufg: '1.0000', g1m: false }]);
  });

  test.each([
    [80_000n, '1.100000', true],
    [80_000n, '0.900000', true],
    [80_000n, '-1.000000', true],
    [80_000n, '1.099999', false],
    [80_000n, '0.900001', false],
    [79_999n, '1.500000', false],
  ])('with %s of 100000 by time of use and one MUFG of %s, G1M is %s', (timeOfUse, mufg, g1m) => {
    expect(determined([aMonth(), aMonth({ timeOfUse, mufg })])).toMatchObject([{ g1m }]);
  });

  test('count the volatile months by the thresholds of the new gas year', () => {
    const allocationSettings = [{ from: '2025-10-01', g1mTouProportion: '0.5', g1mMufgBand: '0.05' }];
    const months = ['1.050000', '0.960000', '0.700000'].map((mufg) => aMonth({ timeOfUse: 50_000n, mufg }));

    expect(determined(months, { allocationSettings })).toMatchObject([
      { g1m: true, calculated: { touProportion: '0.5000', volatileMonths: 2 } },
    ]);
  });

  test('leave alone a factor that was entered or assessed for that gas year', () => {
    expect(determined([aMonth()], holding({ aufg: '1.5' }))).toEqual([]);
    expect(determined([aMonth()], holding({ aufg: '1.5', assessment: 'Y', calculated }))).toEqual([]);
  });

  test('follow last year’s factor without counting as a correction', () => {
    const lastYear = holding({ aufg: '1.5', from: '2024-10-01', to: undefined });

    expect(determined([aMonth()], lastYear)).toMatchObject([{ aufg: '1.0200', assessment: undefined }]);
  });

  test('are marked C when determined again with a new result, and are otherwise left', () => {
    const again = (aufg) => determined([aMonth()], holding({ aufg, calculated }));

    expect(again('1.0100')).toMatchObject([{ aufg: '1.0200', assessment: 'C' }]);
    expect(again('1.0200')).toEqual([]);
  });

  test('are not marked C when only the G1M class changes', () => {
    const months = [aMonth({ mufg: '1.200000' })];

    expect(determined(months, holding({ aufg: '1.0200', calculated }))).toMatchObject([
      { g1m: true, assessment: undefined },
    ]);
  });

  test('bring the published proportion and count up to date though the factor stands', () => {
    const months = [aMonth({ timeOfUse: 50_000n, mufg: '1.200000' })];

    expect(determined(months, holding({ aufg: '1.0200', calculated }))).toMatchObject([
      { aufg: '1.0200', assessment: undefined, calculated: { touProportion: '0.5000', volatileMonths: 1 } },
    ]);
  });
});
