import { describe, expect, test } from 'vitest';
import { amendReferenceData } from '../../../../rules/core/reference/check.ts';
import { determineAnnualFactors } from '../../../../rules/nz-gas/allocation/calculation/annual-factors.ts';
import { ReferenceData } from '../../../../schemas/markets.ts';
import { faultsIn, successOf } from '../../../support/rules/faults.ts';
import { LISTS } from '../../../support/rules/reference.ts';

const YEAR = { from: '2025-10-01', to: '2026-09-30' };
const GATE = { code: 'AAA00100', name: 'A gate', type: 'GN', network: 'NETA', tso: 'TSOA', ...YEAR };
const FACTOR = {
  gasGate: GATE.code,
  aufg: '1.02',
  g1m: true,
  calculated: { touProportion: '0.9', volatileMonths: 3 },
  ...YEAR,
};
const STORED = {
  participants: [
    { code: 'NETA', name: 'Network', roles: ['distributor'], phone: '04 1', ...YEAR },
    { code: 'TSOA', name: 'System', roles: ['tso'] },
    { code: 'RETA', name: 'Retailer', roles: ['retailer'] },
  ],
  gasGates: [GATE, { ...GATE, code: 'EMB00100', type: 'EN', parent: GATE.code, metering: 'unmetered' }],
  annualFactors: [FACTOR],
  contracts: [{ id: 'G1', retailer: 'RETA', tso: 'TSOA', level: 'gasGate', gasGates: [GATE.code], ...YEAR }],
  trading: [{ retailer: 'RETA', gasGate: GATE.code, ...YEAR }],
  allocationSettings: [{ from: YEAR.from, g1mMufgBand: '0.2', initialAccuracyPercent: '10' }],
  switchLimits: [{ from: YEAR.from, firstResponse: 3, withdrawalResponse: 7 }],
  gasZones: [{ region: 'wa', code: '1101A', name: 'Metro', network: 'NETA', lastResort: 'RETA' }],
  gateways: [{ region: 'wa', participant: 'RETA', gboId: 'RETAIL', release: 'r38' }],
  timers: [{ region: 'wa', objectionDays: 4, leadDays: 9 }],
  serviceLevels: [{ provider: 'NETA', response: { hours: 1 }, completion: { businessDays: 2 } }],
};
const before = successOf(amendReferenceData(LISTS, ReferenceData.parse({}), STORED));
const load = (list, entry, refData = before) =>
  successOf(amendReferenceData(LISTS, refData, { [list]: [entry] }));
const FACTOR_KEY = { gasGate: GATE.code, from: YEAR.from };
const GATE_KEY = { code: GATE.code, from: YEAR.from };

describe('a correction', () => {
  test.each([
    ['participants', { code: 'NETA' }, { name: 'Renamed' }],
    ['gasGates', { code: 'aaa00100', from: YEAR.from }, { comments: 'Moved' }],
    ['contracts', { id: 'G1', retailer: 'RETA', from: YEAR.from }, { gasGates: ['EMB00100'] }],
    ['allocationSettings', { from: YEAR.from }, { fourMonthReadPercent: '95' }],
    ['switchLimits', { from: YEAR.from }, { transferThreshold: 0 }],
    ['gasZones', { region: 'wa', code: '1101A' }, { name: 'North' }],
    ['gateways', { region: 'wa', participant: 'RETA' }, { release: 'r40' }],
    ['timers', { region: 'wa' }, { allowableDays: 50 }],
    ['serviceLevels', { provider: 'NETA' }, { response: { businessDays: 1 } }],
  ])('of %s changes only what it names', (list, key, change) => {
    const [first, ...rest] = before[list];

    expect(load(list, { ...key, ...change })).toEqual({
      ...before,
      [list]: [{ ...first, ...change }, ...rest],
    });
  });

  test('of an AUFG keeps the rest however often it is sent, and is not determined again', () => {
    const correction = { ...FACTOR_KEY, aufg: '1.03' };
    const refData = load('annualFactors', correction, load('annualFactors', correction));
    const basis = [{ gasGate: GATE.code, injection: 105n, consumed: 100n, timeOfUse: 0n, mufg: '1.000000' }];

    expect(refData.annualFactors).toEqual([{ ...FACTOR, aufg: '1.03', entered: true }]);
    expect(determineAnnualFactors(before, '2025-06', basis)).toHaveLength(1);
    expect(determineAnnualFactors(refData, '2025-06', basis)).toEqual([]);
  });

  test('clears a field with null, which gives a setting its standard value', () => {
    const { tso: _, ...rest } = before.gasGates[0];

    expect(load('gasGates', { ...GATE_KEY, tso: null }).gasGates[0]).toEqual(rest);
    expect(load('timers', { region: 'wa', leadDays: null }).timers).toMatchObject([
      { objectionDays: 4, leadDays: 5 },
    ]);
  });

  test('cannot clear what is required, name what is unknown, or stand for a new entry', () => {
    const faultsOf = (entry) =>
      faultsIn(amendReferenceData(LISTS, before, { gasGates: [entry] })).map((each) => each.slice(4));

    expect(faultsOf({ ...GATE_KEY, name: null })).toEqual(['gasGates[0].name']);
    expect(faultsOf({ ...GATE_KEY, colour: null })).toEqual(['gasGates[0].colour']);
    expect(faultsOf({ code: GATE.code, from: '2026-10-01', name: 'B', type: 'GN' })).toEqual([
      'gasGates[0].network',
    ]);
  });

  test('of a contract’s level or a gate’s type drops what belonged to the old one', () => {
    const contract = load('contracts', { id: 'G1', retailer: 'RETA', from: YEAR.from, level: 'default' })
      .contracts[0];
    const gate = load('gasGates', { code: 'EMB00100', from: YEAR.from, type: 'GN' }).gasGates[1];

    expect([contract.gasGates, gate.parent, gate.metering]).toEqual([undefined, undefined, 'unmetered']);
  });
});

describe('an entry is reopened', () => {
  test.each(['participants', 'gasGates', 'annualFactors', 'contracts', 'trading'])(
    'in %s by giving it again with no end, or with a null one',
    (list) => {
      const [{ to: _, ...again }] = STORED[list];
      const [{ to: _to, ...open }] = before[list];

      expect(load(list, again)[list][0]).toEqual(open);
      expect(load(list, { ...again, to: null })[list][0]).toEqual(open);
    },
  );

  test('but not by a change of something else, or by its key alone', () => {
    expect(load('gasGates', { ...GATE, to: undefined, name: 'Renamed' }).gasGates[0].to).toBe(YEAR.to);
    expect(load('gasGates', GATE_KEY)).toEqual(before);
  });
});

test.each([
  ['switchLimits', { transferThreshold: 0 }, { firstResponse: 3, withdrawalResponse: 7 }],
  [
    'allocationSettings',
    { fourMonthReadPercent: '95' },
    { g1mMufgBand: '0.2', initialAccuracyPercent: '10' },
  ],
  ['timers', { region: 'wa', leadDays: null }, { objectionDays: 4, leadDays: 5 }],
  ['annualFactors', { gasGate: GATE.code, aufg: '1.03' }, { g1m: true }],
])('an entry of %s from a later date keeps the settings that it leaves out', (list, entry, kept) => {
  expect(load(list, { ...entry, from: '2026-01-01' })[list]).toMatchObject([before[list][0], kept]);
});

test('a correction that leaves out its date is refused, where it would be stored and never used', () => {
  const stored = successOf(amendReferenceData(LISTS, ReferenceData.parse({}), STORED));
  const amend = (dates) =>
    amendReferenceData(LISTS, stored, { annualFactors: [{ gasGate: GATE.code, aufg: '1.1', ...dates }] });
  expect(faultsIn(amend({}))).toEqual(['101 annualFactors[0].from']);
  expect([amend({ from: YEAR.from }).ok, amend({ to: '2025-09-30' }).ok]).toEqual([true, true]);
});
