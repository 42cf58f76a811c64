import { describe, expect, test } from 'vitest';
import { july, june } from '../support/files.ts';
import {
  AAA,
  BBB,
  contract,
  DEFAULT_CONTRACTS,
  gate,
  NDP,
  NDP1,
  NDP2,
  PARTICIPANTS,
  participant,
  trades,
} from '../support/market.ts';
import { allocate, allocatedOn, aRun, consumedAt, injectedOn, linesOf } from '../support/month.ts';
import { detailsTo, recipientsOf, reportTo } from '../support/reported.ts';

const [UNTIL, FROM] = [{ to: '2025-07-15' }, { from: '2025-07-16' }];
const changing = (code, before, after) => [
  gate(code, { ...before, ...UNTIL }),
  gate(code, { ...after, ...FROM }),
];
const withRole = (code, role) => [
  ...PARTICIPANTS.filter((each) => each.code !== code),
  participant(code, role),
];
const LEAVING = [
  gate(NDP, { type: 'ND' }),
  gate(NDP1, { notionalDeliveryPoint: NDP }),
  ...changing(NDP2, { notionalDeliveryPoint: NDP }, {}),
];

describe('a monthly total goes to its own days', () => {
  // RETA takes 100 GJ a day all month, and RETB 50 a day until the 15th.
  const files = [
    july.injection(AAA, (day) => (day <= 15 ? 150 : 100)),
    july.monthly('RETA', { gj: 3100 }),
    july.monthly('RETB', { gj: 750 }),
  ];

  test.each([
    ['trading', { trading: [trades('RETA'), trades('RETB', AAA, UNTIL)] }],
    ['role', { participants: withRole('RETB', { role: 'retailer', ...UNTIL }) }],
    ['contract', { contracts: [DEFAULT_CONTRACTS[0], contract('1200', 'RETB', UNTIL)] }],
  ])('when the retailer’s %s ends', (_, lists) => {
    const month = allocate(files, lists);

    expect(allocatedOn(month, 15)).toEqual({ 'RETA 6 1100': 100, 'RETB 6 1200': 50 });
    expect(allocatedOn(month, 16)).toEqual({ 'RETA 6 1100': 100 });
  });

  test('and keeps its size when two retailers overlap for only some days', () => {
    const trading = [trades('RETA', AAA, { to: '2025-07-20' }), trades('RETB', AAA, { from: '2025-07-11' })];
    const injection = july.injection(AAA, (day) => (day > 10 && day <= 20 ? 100 : 50));
    const totals = [july.monthly('RETA', { gj: 1000 }), july.monthly('RETB', { gj: 1050 })];

    expect(
      aRun(allocate([injection, ...totals], { trading })).groups.map(({ allocated }) => allocated),
    ).toEqual([1_000_000n, 1_050_000n]);
  });

  test('at the point and then at the gate, when the gate leaves', () => {
    const month = allocate(
      [
        july.injection(NDP, (day) => (day <= 15 ? 150 : 100)),
        july.injection(NDP2, 50, { from: 16 }),
        july.monthly('RETA', { gate: NDP1, gj: 3100 }),
        july.monthly('RETB', { gate: NDP2, gj: 1550 }),
      ],
      { gasGates: LEAVING },
    );

    expect(allocatedOn(month, 15, NDP)).toEqual({ 'RETA 6 1100': 100, 'RETB 6 1200': 50 });
    expect(allocatedOn(month, 16, NDP)).toEqual({ 'RETA 6 1100': 100 });
    expect(allocatedOn(month, 16, NDP2)).toEqual({ 'RETB 6 1200': 50 });
  });
});

describe('a gate', () => {
  test('that loses its meter has its injection until then, and its consumption after', () => {
    const gasGates = changing(AAA, {}, { metering: 'unmetered' });
    const month = allocate([july.injection(AAA, 120), july.monthly('RETA', { gj: 3100 })], { gasGates });

    expect([injectedOn(month, 15), injectedOn(month, 16), month.missing]).toEqual([120, 100, []]);
    expect(month.unused.map(({ reason }) => reason)).toEqual([
      `Injection at ${AAA} for days 16 to 31 is not used: the gate was unmetered, oversized or embedded then.`,
    ]);
  });

  test('that closes leaves later gas unused and listed, and needs its factor only until then', () => {
    const lists = { gasGates: [gate(AAA, UNTIL)], annualFactors: [{ gasGate: AAA, aufg: '1', ...UNTIL }] };
    const month = allocate([july.injection(AAA, 10), july.daily('RETA', { gj: 10 })], lists);

    expect([injectedOn(month, 16), consumedAt(month)]).toEqual([0, { 'RETA 1': 150 }]);
    expect(
      month.unused.map(({ messageId, participant, days }) => [messageId, participant, days.length]),
    ).toEqual([
      [1, 'TSOA', 16],
      [2, 'RETA', 16],
    ]);
  });

  test('that becomes a direct connect is allocated until then, and reported after', () => {
    const gasGates = changing(AAA, {}, { type: 'GD' });
    const run = aRun(allocate([july.injection(AAA, 10), july.monthly('RETA', { gj: 150 })], { gasGates }));
    const injections = detailsTo(run, 'GAR170', 'GICX').filter((line) => line.includes('Injection'));

    expect(injections.map((line) => line.split(',')[7])).toEqual(['150.000', '160.000']);
  });

  test('whose point closes is allocated on its own', () => {
    const gasGates = [gate(NDP, { type: 'ND', ...UNTIL }), gate(NDP1, { notionalDeliveryPoint: NDP })];
    const month = allocate([july.injection(NDP1, 10), july.monthly('RETA', { gate: NDP1, gj: 310 })], {
      gasGates,
    });

    expect([consumedAt(month, NDP), consumedAt(month, NDP1)]).toEqual([{ 'RETA 6': 150 }, { 'RETA 6': 160 }]);
  });

  test('goes by each day’s welded point, in and out', () => {
    const weldedPoints = [
      { tso: 'TSOA', gasGate: AAA, weldedPoint: 'WELD0001', ...UNTIL },
      { tso: 'TSOA', gasGate: AAA, weldedPoint: 'WELD0002', ...FROM },
      { tso: 'TSOA', gasGate: BBB, weldedPoint: 'WELD0001', ...FROM },
    ];
    const files = [
      july.injection('WELD0001', 10),
      july.injection('WELD0002', 20, { from: 16 }),
      july.injection(BBB, 30, { to: 15 }),
      july.monthly('RETA', { gj: 470 }, { gate: BBB, gj: 610 }),
    ];
    const month = allocate(files, { gasGates: [gate(AAA), gate(BBB)], weldedPoints });
    const rows = linesOf(reportTo(aRun(month), 'GAR130a', 'TSOA')).filter((line) => /,1[56]\/07/.test(line));

    expect([injectedOn(month, 16, AAA), injectedOn(month, 16, BBB)]).toEqual([20, 10]);
    expect(rows).toEqual([
      `${BBB},15/07/2025,RETA,1100,30`,
      'WELD0001,15/07/2025,RETA,1100,10',
      'WELD0001,16/07/2025,RETA,1100,10',
      'WELD0002,16/07/2025,RETA,1100,20',
    ]);
  });

  test('that changes TSO shows each only its own days, and blames each only for its own', () => {
    const lists = {
      gasGates: changing(AAA, {}, { tso: 'TSOB' }),
      contracts: [DEFAULT_CONTRACTS[0], contract('2100', 'RETA', { tso: 'TSOB' })],
      consents: ['TSOA', 'TSOB'].map((recipient) => ({ retailer: 'RETA', recipient })),
    };
    const run = aRun(
      allocate([july.injection(AAA, 100, { from: 11 }), july.monthly('RETA', { gj: 3100 })], lists),
    );
    const seenBy = (tso) => [
      detailsTo(run, 'GAR180b', tso).length,
      detailsTo(run, 'GAR170b', tso)[0].split(',')[7],
    ];

    expect([seenBy('TSOA'), seenBy('TSOB')]).toEqual([
      [15, '1500.000'],
      [16, '1600.000'],
    ]);
    expect(run.month.missing.map(({ participant }) => participant)).toEqual(['TSOA']);
  });
});

test('each day takes its own annual factor', () => {
  const annualFactors = [
    { gasGate: AAA, aufg: '1' },
    { gasGate: AAA, aufg: '1.2', ...FROM },
  ];
  const files = [
    july.injection(AAA, 100),
    july.daily('RETA', { gj: 50 }),
    july.monthly('RETB', { gj: 1000 }),
  ];
  const month = allocate(files, { annualFactors });

  expect(allocatedOn(month, 15)).toEqual({ 'RETA 1 1100': 50, 'RETB 6 1200': 50 });
  expect(allocatedOn(month, 16)).toEqual({ 'RETA 1 1100': 60, 'RETB 6 1200': 40 });
  // (3,100 - 15 × 50 - 16 × 60) / 1,000
  expect(aRun(month).totals.get(AAA).mufg).toBe('1.390000');
});

describe('an estimate', () => {
  test('at a gate that closes is for its days in use, at last month’s rate', () => {
    const lastMonth = [
      june.injection(AAA, 100),
      june.monthly('RETA', { gj: 2400 }),
      june.daily('RETB', { gj: 20 }),
    ];
    const month = allocate([july.injection(AAA, 100, { to: 15 })], {
      lastMonth,
      gasGates: [gate(AAA, UNTIL)],
    });

    // As the specification has it, both are also scaled by a whole July's injection over June's: 31 / 30.
    expect(consumedAt(month)).toEqual({ 'RETA 6': 1240, 'RETB 1': 310.005 });
  });

  test('follows a gate out of its point', () => {
    const lastMonth = [
      june.injection(NDP1, 100),
      june.injection(NDP2, 50),
      june.monthly('RETA', { gate: NDP2, gj: 1500 }),
    ];
    const month = allocate([july.injection(NDP1, 100), july.injection(NDP2, 50)], {
      lastMonth,
      gasGates: LEAVING,
    });

    expect(consumedAt(month, NDP2)).toEqual({ 'RETA 6': 16 * 50 });
  });

  test('is not made for a retailer whose role ended before the month, which gets no reports', () => {
    const participants = withRole('RETB', { role: 'retailer', to: '2025-06-30' });
    const lastMonth = [june.injection(AAA, 100), june.monthly('RETB', { gj: 1500 })];
    const month = allocate([july.injection(AAA, 100), july.monthly('RETA', { gj: 3100 })], {
      lastMonth,
      participants,
    });

    expect([consumedAt(month), month.missing]).toEqual([{ 'RETA 6': 3100 }, []]);
    expect(
      recipientsOf(aRun(month, { earlier: { last: { stage: 'initial', gates: [] } } }), 'GAR150'),
    ).toEqual(['TSOA', 'RETA', 'RETC']);
  });
});

test('a distributor whose role has since ended still gets the reports of its month', () => {
  const lists = {
    participants: withRole('NETA', { role: 'distributor', to: '2025-07-31' }),
    consents: [{ retailer: 'RETA', recipient: 'NETA' }],
  };
  const run = aRun(allocate([july.injection(AAA, 100), july.monthly('RETA', { gj: 3100 })], lists));

  expect(recipientsOf(run, 'GAR010')).toEqual(['RETA', 'NETA']);
});
