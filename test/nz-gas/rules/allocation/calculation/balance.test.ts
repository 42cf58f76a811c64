import fc from 'fast-check';
import { expect, test } from 'vitest';
import { july, june, range } from '../support/files.ts';
import {
  AAA,
  contract,
  DEFAULT_CONTRACTS,
  gate,
  ICP1,
  ICP2,
  ICP3,
  NDP,
  NDP1,
  NDP2,
  NOTIONAL,
} from '../support/market.ts';
import { allocate, gateIn } from '../support/month.ts';

const settings = { seed: 1, numRuns: 40 };
const RETAILERS = ['RETA', 'RETB', 'RETC'];
const GATES = [AAA, NDP1, NDP2];

const megajoules = (max) => fc.oneof(fc.constant(0), fc.nat(5), fc.nat(max), fc.nat(max));
const listOf = (length, item) => fc.array(item, { minLength: length, maxLength: length });
/** A week that repeats through the month, or no gas at all. */
const aWeek = (max) => fc.oneof(fc.constant(Array(7).fill(0)), listOf(7, megajoules(max)));
const byDay = (week) => (day) => week[day % 7] / 1000;

const anIcp = fc.record({
  gate: fc.constantFrom(...GATES),
  group: fc.constantFrom(1, 2, 3),
  week: aWeek(200_000),
  lastDayWithRetA: fc.integer({ min: 1, max: 31 }),
});

const aMonth = fc.record({
  injection: listOf(3, aWeek(400_000)),
  icps: listOf(3, anIcp),
  dynamic: aWeek(50_000),
  monthly: listOf(9, fc.oneof(fc.constant(0), megajoules(3_000_000))),
  aufg: fc.constantFrom('0.9', '1', '1.0317', '2.5'),
  g1m: fc.boolean(),
  hasJune: fc.boolean(),
  silent: fc.constantFrom(null, 'RETB', 'RETC'),
});

function filesOf(write, { injection, icps, dynamic, monthly }, length) {
  const supplies = icps.flatMap(({ week, lastDayWithRetA, ...series }, index) => {
    const icp = { ...series, icp: [ICP1, ICP2, ICP3][index], gj: byDay(week) };
    const after =
      lastDayWithRetA < length ? [write.daily('RETB', { ...icp, from: lastDayWithRetA + 1 })] : [];
    return [write.daily('RETA', { ...icp, to: Math.min(lastDayWithRetA, length) }), ...after];
  });
  const totals = RETAILERS.map((retailer, row) =>
    write.monthly(
      retailer,
      ...GATES.map((gate, column) => ({ gate, group: column ? 6 : 4, gj: monthly[row * 3 + column] / 1000 })),
    ),
  );
  return [
    ...GATES.map((code, index) => write.injection(code, byDay(injection[index]))),
    ...supplies,
    ...totals,
    write.dynamic('RETB', { gj: byDay(dynamic) }),
  ];
}

function allocated(world, reorder = (files) => files) {
  const sent = filesOf(july, world, 31).filter((file) => !file.includes(`,${world.silent},ALLA`));
  return allocate(reorder(sent), {
    lastMonth: world.hasJune ? reorder(filesOf(june, world, 30)) : [],
    gasGates: [gate(AAA), ...NOTIONAL],
    annualFactors: [AAA, NDP].map((gasGate) => ({ gasGate, aufg: world.aufg, g1m: world.g1m })),
    contracts: [
      ...DEFAULT_CONTRACTS,
      contract('I001', 'RETA', { icps: [ICP1] }),
      contract('G001', 'RETC', { gasGates: [NDP2], from: '2025-07-10' }),
    ],
  });
}

test('each gate’s allocations sum exactly to its injection on every day', () => {
  const met = new Set();
  const property = fc.property(aMonth, (world) => {
    const month = allocated(world);
    const [atAaa, first, second] = world.injection;
    const injections = { [AAA]: atAaa, [NDP]: first.map((mj, index) => mj + second[index]) };

    for (const [code, week] of Object.entries(injections)) {
      const { shares, scaledBy, factors } = gateIn(month, code);
      const sums = range(0, 30).map((index) =>
        shares.reduce((sum, share) => sum + (share.allocated[index] ?? 0n), 0n),
      );
      expect(sums).toEqual(range(1, 31).map((day) => BigInt(week[day % 7])));
      for (const by of scaledBy) met.add(by);
      if (factors.mufg < 0n) met.add('a negative factor');
    }
  });
  fc.assert(property, { ...settings, numRuns: 100 });

  expect([...met]).toEqual(expect.arrayContaining(['A', 'C', 'a negative factor']));
});

test('the order of files and of rows makes no difference', () => {
  const resultsOf = ({ gates }) =>
    gates.map(({ factors, shares }) => [factors, shares.map(({ figures: _, ...share }) => share)]);

  const property = fc.property(aMonth, fc.infiniteStream(fc.noBias(fc.nat())), (world, random) => {
    const shuffled = (items) =>
      items
        .map((item) => ({ item, place: random.next().value }))
        .sort((a, b) => a.place - b.place)
        .map(({ item }) => item);
    const withRowsShuffled = (file) => {
      const lines = file.split('\r\n');
      const isDetail = (line) => /^(DET|\d)/.test(line);
      const details = shuffled(lines.filter(isDetail));
      return lines.map((line) => (isDetail(line) ? details.pop() : line)).join('\r\n');
    };

    const reordered = allocated(world, (files) => shuffled(files.map(withRowsShuffled)));

    expect(resultsOf(reordered)).toEqual(resultsOf(allocated(world)));
  });
  fc.assert(property, settings);
});
