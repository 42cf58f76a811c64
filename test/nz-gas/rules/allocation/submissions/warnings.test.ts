import { describe, expect, test } from 'vitest';
import { settingOf } from '../../../../../rules/nz-gas/allocation/setting.ts';
import { crossCheck } from '../../../../../rules/nz-gas/allocation/submissions/cross-check.ts';
import { faultsIn } from '../../../../support/rules/faults.ts';
import { faultsOf, warningsOf } from '../support/checking.ts';
import { july } from '../support/files.ts';
import {
  AAA,
  aMarket,
  contract,
  gate,
  NDP,
  NDP1,
  NDP2,
  NOTIONAL,
  participant,
  trades,
} from '../support/market.ts';
import { accepted } from '../support/month.ts';

const [UNTIL, FROM] = [{ to: '2025-07-15' }, { from: '2025-07-16' }];

describe('against each day’s reference data', () => {
  const gasGates = [gate(AAA, UNTIL), gate(AAA, { tso: 'TSOB', ...FROM })];

  test('a TSO may send its own days, and not the other’s', () => {
    expect(faultsOf(july.injection(AAA, 1, { to: 15 }), { gasGates, by: 'TSOA' })).toEqual([]);
    expect(faultsOf(july.injection(AAA, 1, { from: 16 }), { gasGates, by: 'TSOB' })).toEqual([]);
    expect(faultsOf(july.injection(AAA, 1), { gasGates, by: 'TSOB' })).toEqual(['410 weldedPoint line 2']);
  });

  test('a TSO sends for the months of its role, whenever it sends', () => {
    const until = (to) => ({ participants: [participant('TSOA', { role: 'tso', to })] });

    expect(faultsOf(july.injection(AAA, 1), until('2025-07-31'))).toEqual([]);
    expect(faultsOf(july.injection(AAA, 1), until('2025-06-30'))).toHaveLength(1);
  });

  test.each([
    ['the gate has closed', { gasGates: [gate(AAA, UNTIL)] }, '440 day line 17'],
    ['trading has ended', { trading: [trades('RETA', AAA, UNTIL)] }, '441 day line 17'],
    [
      'the role has ended',
      { participants: [participant('RETA', { role: 'retailer', ...UNTIL })] },
      '441 day line 17',
    ],
    ['the contract has ended', { contracts: [contract('1100', 'RETA', UNTIL)] }, '442 day line 17'],
    ['the new TSO has no contract', { gasGates }, '442 day line 17'],
  ])('gas on days when %s is warned of, and zeros are not', (_, lists, warning) => {
    expect(warningsOf(july.daily('RETA', { gj: 1 }), lists)).toEqual([warning]);
    expect(warningsOf(july.daily('RETA', { gj: (day) => (day <= 15 ? 1 : 0) }), lists)).toEqual([]);
  });

  test('injection is warned of for days with no gate, or no meter', () => {
    const unmetered = [gate(AAA, { metering: 'unmetered', ...UNTIL }), gate(AAA, FROM)];

    expect(warningsOf(july.injection(AAA, 1), { gasGates: [gate(AAA, UNTIL)] })).toEqual([
      '440 weldedPoint line 2',
    ]);
    expect(warningsOf(july.injection(AAA, 1), { gasGates: unmetered })).toEqual(['453 weldedPoint line 2']);
  });

  test('zeros take back what was sent for a gate that has since gone', () => {
    const gone = { gasGates: [gate(AAA, { to: '2025-06-30' })] };

    expect(
      [july.injection(AAA, 0), july.monthly('RETA', { gj: 0 })].flatMap((file) => faultsOf(file, gone)),
    ).toEqual([]);
    expect(faultsOf(july.monthly('RETA', { gj: 1 }), gone)).toEqual(['405 gasGate line 2']);
  });
});

test('gas on days that are still to come is warned of', () => {
  const on20th = (file) => warningsOf(file, { at: '2025-07-20' });

  expect(on20th(july.injection(AAA, 1, { to: 20 }))).toEqual([]);
  expect(on20th(july.injection(AAA, 1, { to: 21 }))).toEqual(['457 period']);
  expect(on20th(july.monthly('RETA', { gj: 1 }))).toEqual(['457 period']);
});

/** The last file's warnings, and then those that it brings on earlier files. */
function crossed(files, { usualGj, ...lists } = {}) {
  const before = accepted(files);
  const latest = before.pop();
  const usual = new Map(usualGj ? [[AAA, BigInt(usualGj * 1000)]] : []);
  const { warnings, earlier } = crossCheck(settingOf(aMarket(lists), '2025-07'), before, latest, usual);
  return [
    ...faultsIn(warnings),
    ...earlier.flatMap((each) => faultsIn(each.warnings).map((found) => `${each.submission.name}: ${found}`)),
  ];
}

describe('against earlier submissions', () => {
  const wholeMonth = july.daily('RETA', { gj: 100 });

  test.each([
    ['a shorter series', [wholeMonth, july.daily('RETA', { gj: 100, to: 15 })], ['443']],
    ['a revision of the same days', [wholeMonth, july.daily('RETA', { gj: 90 })], []],
    [
      'another retailer’s days of an ICP',
      [wholeMonth, july.daily('RETB', { gj: 100, from: 16 })],
      ['446 icp line 2', 'file-1: 446 icp line 17'],
    ],
    [
      'the days that another retailer gave up',
      [wholeMonth, july.daily('RETA', { gj: 100, to: 15 }), july.daily('RETB', { gj: 100, from: 16 })],
      [],
    ],
  ])('%s', (_, files, warnings) => {
    expect(crossed(files)).toEqual(warnings);
  });

  const [atPoint, atGate] = [NDP, NDP1].map((code) => july.monthly('RETA', { gate: code, gj: 500 }));
  const [whole, first, second] = [NDP, NDP1, NDP2].map((code) => july.injection(code, 100));

  test.each([
    ['one gate’s injection after the point’s', [whole, first], ['447 energy line 3']],
    ['the last of its gates’ injection', [whole, first, second], []],
    ['the point’s injection after its gates’', [first, second, whole], []],
    ['consumption at the other level', [atPoint, atGate], ['444']],
    [
      'consumption at both levels',
      [july.monthly('RETA', { gate: NDP, gj: 500 }, { gate: NDP1, gj: 500 })],
      ['445 consumption line 2'],
    ],
  ])('at a notional delivery point, %s', (_, files, warnings) => {
    expect(crossed(files, { gasGates: NOTIONAL })).toEqual(warnings);
  });

  test('an archive that gives a gate under two names', () => {
    const [byCode, byName] = accepted([july.injection(AAA, 100), july.injection('WELD0001', 90)]);
    const refData = aMarket({ weldedPoints: [{ tso: 'TSOA', gasGate: AAA, weldedPoint: 'WELD0001' }] });
    const archive = { ...byCode, series: [{ ...byCode.series[0], file: 'a.csv' }, ...byName.series] };

    expect(crossCheck(settingOf(refData, '2025-07'), [], archive, new Map()).warnings).toMatchObject([
      { code: '448', file: 'a.csv' },
    ]);
  });
});

describe('a quantity', () => {
  const injection = july.injection(AAA, 100);
  const total = (gj, retailer = 'RETA') => july.monthly(retailer, { gj });
  const TOO_MUCH = '455 consumption line 2';

  test.each([
    ['of half as much again as the injection passes', [injection, total(4650)], {}, []],
    ['of more is doubted', [injection, total(4651)], {}, [TOO_MUCH]],
    [
      'is held against part of a month’s injection',
      [july.injection(AAA, 100, { to: 3 }), total(4651)],
      {},
      [TOO_MUCH],
    ],
    [
      'on one day is held against the gate’s highest day',
      [injection, july.daily('RETA', { gj: (day) => (day === 9 ? 1000 : 10) })],
      {},
      ['455 consumption line 10'],
    ],
    ['with no injection yet is held against history', [total(15_501)], { usualGj: 100 }, [TOO_MUCH]],
    ['within five times its history passes', [total(15_500)], { usualGj: 100 }, []],
    ['with nothing to go by passes', [total(1_550_000)], {}, []],
    [
      'is doubted when the injection follows, and so is the injection',
      [total(1_550_000), total(1550, 'RETB'), injection],
      {},
      ['456 energy line 3', `file-1: ${TOO_MUCH}`],
    ],
    ['that was corrected is not', [total(1_550_000), total(1550), injection], {}, []],
    ['of injection far above its history is doubted', [injection], { usualGj: 19 }, ['456 energy line 3']],
    ['of injection far below it is doubted', [injection], { usualGj: 501 }, ['456 energy line 3']],
    [
      'of injection far above all consumption is doubted',
      [total(2), total(1, 'RETB'), injection],
      {},
      ['456 energy line 3'],
    ],
    ['of injection waits for every retailer', [total(2), injection], {}, []],
  ])('%s', (_, files, setting, warnings) => {
    expect(crossed(files, setting)).toEqual(warnings);
  });
});
