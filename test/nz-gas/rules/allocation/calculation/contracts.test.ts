import { describe, expect, test } from 'vitest';
import { july } from '../support/files.ts';
import { AAA, BBB, contract, DDD, gate, ICP1, ICP2, NDP, NDP1, NDP2, NOTIONAL } from '../support/market.ts';
import { allocate, allocatedOn, attempt, consumedAt } from '../support/month.ts';

const DEFAULT = contract('1100', 'RETA');
const FOR_GATE = contract('G001', 'RETA', { gasGates: [AAA] });
const FOR_ICP = contract('I001', 'RETA', { icps: [ICP1] });
const injection = july.injection(AAA, 100);
const daily = july.daily('RETA', { gj: 100 });
const monthly = july.monthly('RETA', { gj: 3100 });

describe('consumption takes', () => {
  const matchedOn = (day, file, ...contracts) =>
    Object.keys(allocatedOn(allocate([injection, file], { contracts }), day)).map((key) => key.slice(7));

  test.each([
    ['its ICP’s contract first', [DEFAULT, FOR_GATE, FOR_ICP], 'I001'],
    ['then its gate’s', [DEFAULT, FOR_GATE, { ...FOR_ICP, icps: [ICP2] }], 'G001'],
    ['then the default', [DEFAULT, { ...FOR_GATE, gasGates: [BBB] }], '1100'],
    ['no other retailer’s contract', [DEFAULT, { ...FOR_ICP, retailer: 'RETB' }], '1100'],
    ['no contract with another TSO', [DEFAULT, { ...FOR_ICP, tso: 'TSOB' }], '1100'],
    ['no contract that has ended', [DEFAULT, { ...FOR_ICP, to: '2025-06-30' }], '1100'],
  ])('%s', (_, contracts, id) => {
    expect(matchedOn(1, daily, ...contracts)).toEqual([id]);
  });

  test('no notice of the contract in its file', () => {
    expect(matchedOn(1, monthly.replace(',6,,', ',6,9999,'), DEFAULT)).toEqual(['1100']);
  });

  test.each([
    ['an ICP', daily],
    ['a monthly total', monthly],
  ])('each day’s own contract, for %s', (_, file) => {
    const contracts = [DEFAULT, { ...FOR_GATE, from: '2025-07-11', to: '2025-07-20' }];
    const matched = [10, 11, 20, 21].map((day) => matchedOn(day, file, ...contracts));

    expect(matched).toEqual([['1100'], ['G001'], ['G001'], ['1100']]);
  });

  test('the nearest contract on days without one, if it is a monthly total', () => {
    const contracts = [
      contract('1100', 'RETA', { from: '2025-07-05', to: '2025-07-10' }),
      contract('1101', 'RETA', { from: '2025-07-11', to: '2025-07-20' }),
    ];

    expect([1, 31].map((day) => matchedOn(day, monthly, ...contracts))).toEqual([['1100'], ['1101']]);
  });

  test('the contract of the gate where it was submitted, before it is rolled up', () => {
    const totals = july.monthly('RETA', { gate: NDP1, gj: 100 }, { gate: NDP2, gj: 300 });
    const contracts = [DEFAULT, { ...FOR_GATE, gasGates: [NDP2] }];
    const month = allocate([july.injection(NDP, 100), totals], { gasGates: NOTIONAL, contracts });

    expect(allocatedOn(month, 1, NDP)).toEqual({ 'RETA 6 1100': 25, 'RETA 6 G001': 75 });
  });
});

describe('a run stops', () => {
  const causes = (files, lists) =>
    attempt(files, lists).faults.map(({ code, message }) => `${code} ${message.split(': ')[1]}`);

  test('at a gate with no annual factor for the gas year', () => {
    const annualFactors = [
      { gasGate: AAA, aufg: '1', from: '2023-10-01', to: '2024-09-30' },
      { gasGate: AAA, aufg: '1', from: '2025-10-01' },
    ];

    expect(causes([injection, monthly], { annualFactors })).toEqual([`460 ${AAA}.`]);
  });

  test('when an ICP uses gas on a day with no contract', () => {
    const contracts = [{ ...DEFAULT, to: '2025-07-30' }];

    expect(causes([injection, daily], { contracts })).toEqual([`461 RETA at ${AAA}, ICP ${ICP1}, has none.`]);
  });

  test('when two contracts match at the same level', () => {
    const contracts = [DEFAULT, FOR_GATE, { ...FOR_GATE, id: 'G002' }];

    expect(causes([injection, monthly], { contracts })).toEqual([`461 RETA at ${AAA} has G001 and G002.`]);
  });

  test('when gas is injected where nobody trades', () => {
    expect(causes([injection])).toEqual([`462 ${AAA}.`]);
  });

  test('when there is nothing to allocate', () => {
    expect(causes([])).toEqual(['463 2025-07.']);
  });

  test('when a submitted gate has since been removed or made a direct connect', () => {
    const files = [injection, july.injection(BBB, 1), july.monthly('RETA', { gj: 1 }, { gate: DDD, gj: 1 })];
    const gasGates = [gate(AAA), gate(DDD, { type: 'GD' })];

    expect(causes(files, { gasGates })).toEqual([`464 ${BBB}.`, `464 ${DDD}.`]);
  });

  test('with every cause listed', () => {
    const lists = { gasGates: [gate(AAA), gate(BBB)], annualFactors: [], contracts: [] };

    expect(causes([injection, july.injection(BBB, 1), monthly], lists)).toEqual([
      `460 ${AAA}.`,
      `461 RETA at ${AAA} has none.`,
      `460 ${BBB}.`,
      `462 ${BBB}.`,
    ]);
  });
});

describe('a run goes on', () => {
  test('when an ICP has zeros for the days after its contract', () => {
    const file = july.daily('RETA', { gj: (day) => (day <= 20 ? 100 : 0) });

    expect(attempt([injection, file], { contracts: [{ ...DEFAULT, to: '2025-07-20' }] }).ok).toBe(true);
  });

  test('when a gate has neither gas nor retailers', () => {
    expect(consumedAt(allocate([july.injection(AAA, 0)]))).toEqual({});
  });

  test('when consumption at a gate that has gone is taken back', () => {
    const files = [july.monthly('RETA', { gate: BBB, gj: 5 }), july.monthly('RETA', { gate: BBB, gj: 0 })];

    expect(attempt([injection, monthly, ...files]).ok).toBe(true);
  });
});
