import { describe, expect, test } from 'vitest';
import { carriedFrom } from '../../../../../rules/nz-gas/allocation/calculation/carry.ts';
import { july, june } from '../support/files.ts';
import {
  AAA,
  BBB,
  contract,
  DEFAULT_CONTRACTS,
  EMB,
  gate,
  ICP1,
  ICP2,
  NDP,
  NDP1,
  NDP2,
  NOTIONAL,
  trades,
} from '../support/market.ts';
import { allocate, consumedAt, gateIn, injectedOn } from '../support/month.ts';

// The usual case of each rule is a folder in fixtures/nz-gas/allocation/scenarios.

describe('the averages kept for next month (GAP130)', () => {
  function carried(files, lists) {
    const month = allocate([july.injection(AAA, 100), ...files], lists);
    return carriedFrom(month.setting, gateIn(month)).daily;
  }
  // July's weekends are the 5th, 6th, 12th, 13th, 19th, 20th, 26th and 27th, which sum to 128 of 496.
  const gj = (day) => day;
  const WHOLE_MONTH = { business: { total: 368_000n, days: 23 }, other: { total: 128_000n, days: 8 } };

  test('tell business days from the rest', () => {
    expect(carried([july.daily('RETA', { group: 3, gj })])).toEqual([
      { retailer: 'RETA', gasGate: AAA, group: '3', profile: 'S001', icp: ICP1, totals: WHOLE_MONTH },
    ]);
  });

  test('follow the operator’s calendar', () => {
    const calendarDays = [{ calendar: 'nz', date: '2025-07-10', businessDay: false, reason: 'Storm' }];

    expect(carried([july.daily('RETA', { gj })], { calendarDays })).toMatchObject([
      { totals: { business: { total: 358_000n, days: 22 }, other: { total: 138_000n, days: 9 } } },
    ]);
  });

  test('cover a switched ICP’s whole month, under its last retailer', () => {
    const files = [july.daily('RETB', { gj, from: 16 }), july.daily('RETA', { gj, to: 15 })];

    expect(carried(files)).toMatchObject([{ retailer: 'RETB', totals: WHOLE_MONTH }]);
  });

  test('count only the days of supply', () => {
    expect(carried([july.daily('RETA', { gj, from: 27 })])).toMatchObject([
      { totals: { business: { total: 118_000n, days: 4 }, other: { total: 27_000n, days: 1 } } },
    ]);
  });

  test('leave out an ICP whose supply ended', () => {
    expect(carried([july.daily('RETA', { gj, to: 30 })])).toEqual([]);
  });

  test('are the same in any order of files when two retailers both claim the last day', () => {
    const files = [july.daily('RETA', { gj }), july.daily('RETB', { gj, from: 31 })];

    expect(carried(files.toReversed())).toEqual(carried(files));
  });
});

describe('missing consumption', () => {
  // Both months have 3100 GJ, so the seasonal ratio is 1.
  const flatJune = june.injection(AAA, (day) => (day === 1 ? 200 : 100));
  const sent = [july.injection(AAA, 100), july.monthly('RETB', { gj: 2000 })];
  const following = (juneFiles, files = [], lists = {}) =>
    allocate([...sent, ...files], { lastMonth: [flatJune, ...juneFiles], ...lists });

  test('is not estimated for a retailer that sent some other group', () => {
    const month = following([june.daily('RETB', { gj: 10 })]);

    expect(consumedAt(month)).toEqual({ 'RETB 6': 2000 });
    expect(month.missing).toEqual([]);
  });

  test('leaves out an ICP that another retailer has submitted', () => {
    const icps = june.daily('RETA', { gj: 10 }, { icp: ICP2, gj: 1 });

    expect(consumedAt(following([icps], [july.daily('RETB', { gj: 10 })]))).toMatchObject({ 'RETA 1': 31 });
  });

  test('counts an ICP once though both its retailer and its contract call for it', () => {
    const contracts = [...DEFAULT_CONTRACTS, contract('I001', 'RETA', { icps: [ICP1] })];

    expect(consumedAt(following([june.daily('RETA', { gj: 10 })], [], { contracts }))['RETA 1']).toBe(310);
  });

  test('covers only the days on which the retailer trades', () => {
    const trading = [trades('RETA', AAA, { to: '2025-07-10' }), trades('RETB')];

    expect(consumedAt(following([june.daily('RETA', { gj: 10 })], [], { trading }))['RETA 1']).toBe(100);
  });

  test('is not estimated for a retailer that has left the gate', () => {
    const trading = [trades('RETA', AAA, { to: '2025-06-30' }), trades('RETB')];

    expect(consumedAt(following([june.monthly('RETA', { gj: 300 })], [], { trading }))).toEqual({
      'RETB 6': 2000,
    });
  });

  test('is expected of a retailer that only the ICP register shows at the gate', () => {
    const month = allocate(sent, { registerTrading: [trades('RETC')] });

    expect(consumedAt(month)).toEqual({ 'RETB 6': 2000, 'RETC 6': 0 });
  });

  test('takes the business-day average for weekends if the ICP had no weekend', () => {
    expect(consumedAt(following([june.daily('RETA', { gj: 10, from: 30 })]))['RETA 1']).toBe(310);
  });

  test('is not adjusted for the season if last month had no injection', () => {
    const month = allocate(sent, { lastMonth: [june.injection(AAA, 0), june.monthly('RETA', { gj: 300 })] });

    expect(consumedAt(month)['RETA 6']).toBe(310);
  });

  test('has no historical estimate, and takes this month’s contract', () => {
    const contracts = [
      contract('1100', 'RETA', { to: '2025-06-30' }),
      contract('1101', 'RETA', { from: '2025-07-01' }),
      contract('1200', 'RETB'),
    ];
    const month = following([june.monthly('RETA', { gj: 300, historical: 200 })], [], { contracts });

    expect(gateIn(month).shares[0].contract).toBe('1101');
    expect(gateIn(month).consumption.at(-1)).toMatchObject({ mj: 310_000n, historical: 0n });
  });

  test('is estimated from last month’s files though another gate could not be allocated then', () => {
    const lastMonth = [flatJune, june.monthly('RETA', { gj: 300 }), june.injection(BBB, 1)];
    const month = allocate([...sent, july.injection(BBB, 0)], {
      lastMonth,
      gasGates: [gate(AAA), gate(BBB)],
    });

    expect(consumedAt(month)['RETA 6']).toBe(310);
  });
});

describe('missing injection', () => {
  test('at one gate of a notional delivery point comes from that gate’s last month', () => {
    const consumption = (write) => write.monthly('RETA', { gate: NDP, gj: 9000 });
    const lastMonth = [june.injection(NDP1, 100), june.injection(NDP2, 209), consumption(june)];
    const month = allocate([july.injection(NDP1, 100), consumption(july)], { gasGates: NOTIONAL, lastMonth });

    // 209 × 23/19 × 8/11 = 184
    expect(injectedOn(month, 1)).toBe(284);
  });

  test('is not estimated for days before the gate opened', () => {
    const files = [july.injection(AAA, 100, { from: 11 }), july.monthly('RETA', { gj: 2000 })];
    const month = allocate(files, { gasGates: [gate(AAA, { from: '2025-07-11' })] });

    expect([injectedOn(month, 10), injectedOn(month, 11), month.missing]).toEqual([0, 100, []]);
  });

  test.each([{ metering: 'unmetered' }, { metering: 'oversized' }, { type: 'UN' }, { type: 'OS' }])(
    'at a gate with %o is nobody’s fault, and a figure sent for it is not used',
    (kind) => {
      const files = [july.injection(AAA, 100), july.monthly('RETA', { gj: 310 })];
      const month = allocate(files, { gasGates: [gate(AAA, kind)] });

      expect([injectedOn(month, 1), month.missing]).toEqual([10, []]);
    },
  );

  test('at an unmetered gate of a notional delivery point takes in the network embedded behind it', () => {
    const gasGates = [
      ...NOTIONAL.slice(0, 2),
      gate(NDP2, { notionalDeliveryPoint: NDP, metering: 'unmetered' }),
      gate(EMB, { type: 'EN', parent: NDP2 }),
    ];
    const totals = july.monthly(
      'RETA',
      { gate: NDP1, gj: 3000 },
      { gate: NDP2, gj: 310 },
      { gate: EMB, gj: 62 },
    );

    expect(injectedOn(allocate([july.injection(NDP1, 100), totals], { gasGates }), 1)).toBe(112);
  });

  test('comes from consumption at a gate for which nothing was sent last month', () => {
    const month = allocate(
      [july.injection(AAA, 100), july.monthly('RETA', { gj: 3000 }, { gate: BBB, gj: 310 })],
      {
        gasGates: [gate(AAA), gate(BBB)],
        lastMonth: [june.injection(AAA, 100), june.monthly('RETA', { gj: 3000 })],
      },
    );

    expect(injectedOn(month, 1, BBB)).toBe(10);
  });
});

test('a run lists what was missing, and who owed it', () => {
  const { missing } = allocate([july.injection(AAA, 100, { to: 28 }), july.monthly('RETA', { gj: 3000 })], {
    trading: [trades('RETA'), trades('RETB'), trades('RETC', AAA, { from: '2025-07-15' })],
    contracts: [...DEFAULT_CONTRACTS, contract('I001', 'RETA', { icps: [ICP1] })],
  });

  expect(missing).toEqual([
    { participant: 'RETB', detail: expect.stringContaining(AAA), newcomer: false },
    { participant: 'RETC', detail: expect.stringContaining(AAA), newcomer: true },
    { participant: 'TSOA', detail: expect.stringContaining('3 of 31 days'), newcomer: false },
    { participant: 'RETA', detail: expect.stringContaining(ICP1), newcomer: false },
  ]);
});
