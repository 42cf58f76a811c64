import fc from 'fast-check';
import { expect, test } from 'vitest';
import { amend } from '../../../../rules/nz-gas/exchange/eiep1/report-month.ts';
import { eiep1, eiep1Row, fileOf, modelOf, monthOfFiles } from '../../../support/giep.ts';
import { check, found } from './found.ts';

const REVERSAL = { status: 'RV', units: '-123456', days: '-29', charge: '-5641.94' };
const FIXED = { kind: 'F', units: '3', rate: '1.25', charge: '108.75' };
const DEMAND = { ...REVERSAL, unit: 'kVA', units: '50', rate: '2', charge: '-100' };
const UNBILLED = 'DET,0123456789XXCCC,,,,,,UB';

test('the example is read, and its reversal cancels it', () => {
  const { protocol, consumption } = check(eiep1([eiep1Row(), eiep1Row(REVERSAL)], { utility: 'E' }));
  expect(protocol).toBe('EIEP1');
  expect(consumption.header).toMatchObject({
    runDate: '2000-08-02',
    reportMonth: '2000-07',
    fileStatus: 'I',
  });
  expect(consumption.rows).toMatchObject([
    {
      startDate: '2000-06-17',
      units: '123456',
      rate: '0.0457',
      chargeableDays: 29,
      networkCharge: '5641.94',
    },
    { startDate: '2000-06-17', units: '-123456', chargeableDays: -29, networkCharge: '-5641.94' },
  ]);
});

test.each([
  [
    'as printed, with units that its charge does not bear out',
    { units: '12345678' },
    ['2 620 networkCharge'],
  ],
  [
    'with the charge of those units, too wide',
    { units: '12345678', charge: '564197.48' },
    ['2 102 networkCharge'],
  ],
  ['rounded down', { charge: '5641.93' }, []],
  ['a cent too high', { charge: '5641.95' }, ['2 620 networkCharge']],
  ['reversed', REVERSAL, []],
  ['reversed with positive days', { ...REVERSAL, days: '29' }, ['2 581 chargeableDays']],
  ['adjusted downwards', { units: '-1000', charge: '-45.70' }, []],
  ['without its last day', { days: '28' }, ['2 581 chargeableDays']],
  ['ending before it starts', { end: '16/06/2000' }, ['2 572 endDate']],
  ['fixed, by the Day, at over a dollar', { ...FIXED, unit: 'Day' }, []],
  ['fixed, in Days', { ...FIXED, unit: 'Days' }, []],
  ['fixed and reversed', { ...FIXED, status: 'RV', days: '-29', charge: '-108.75' }, []],
  ['reversing capacity', DEMAND, []],
  ['reversing it as a negative', { ...DEMAND, units: '-50' }, ['2 621 units', '2 620 networkCharge']],
  ['with the stray space in its ICP', { icp: '0123456789X XCCC' }, ['2 102 icp']],
  ['with a quoted comma', { description: '"Small, commercial"' }, []],
  ['with a bare comma', { description: 'Small, commercial' }, ['2 126']],
  ['with a macron', { description: 'Ōtaki' }, ['2 624 tariffDescription']],
  ['for another month', { month: '200006' }, ['2 582 reportMonth']],
  ['with no tariff or bus', { tariff: '', bus: '' }, ['2 101 busName', '2 101 tariffCode']],
  ['in a unit that is not listed', { unit: 'GJ' }, ['2 623 unitType']],
  ['vacant, though as billed', { status: 'VA' }, ['2 580 status']],
])('a row %s', (_, changes, expected) => {
  expect(found(eiep1([eiep1Row(changes)], { utility: 'E' }))).toEqual(expected);
});

test('gas needs no bus, and has its own units', () => {
  expect(found(eiep1([eiep1Row({ unit: 'GJ', bus: '' })]))).toEqual([]);
});

test('an unbilled row has only its ICP and status, and only as billed', () => {
  expect(found(eiep1([UNBILLED]))).toEqual([]);
  expect(found(eiep1([`${UNBILLED},ALB0331`]))).toEqual(['2 574 busName']);
  expect(found(eiep1([UNBILLED, eiep1Row({ status: 'VA' })], { type: 'ICPMMNM' }))).toEqual(['2 580 status']);
});

test('the file as a whole', () => {
  const row = eiep1Row();
  expect(found(eiep1([row], { count: 4 }))).toEqual(['1 124 rowCount']);
  expect(found(eiep1([]))).toEqual(['1 573']);
  expect(found(eiep1([row, row]))).toEqual(['3 622 icp']);
  expect(found(eiep1([row, 'END']))).toEqual(['3 125 recordType']);
  expect(found(`July\n${eiep1([row])}`)).toEqual(['1 627']);
  expect(found(eiep1([row]).replaceAll(',', ';'))).toEqual(['1 625']);
  expect(found(eiep1([row]).toLowerCase().replaceAll('\r\n', '\r'))).toEqual([]);
  expect(found(eiep1([row]), 'reta_g_neta_icpmmab_200007_20000802_1.txt')).toEqual([]);
  expect(found(eiep1([row]), 'RETA_G_RETB_ICPMMAB_200008_20000802_1.TXT')).toEqual([
    '1 571 recipient',
    '1 571 reportMonth',
  ]);
  expect(check(eiep1([row], { count: 4 })).consumption).toBeUndefined();
});

test('any run of I, R and X files leaves what a ledger would hold', () => {
  const variants = fc.constantFrom(null, 'asBilled', 'reconciliation');
  fc.assert(
    fc.property(monthOfFiles, variants, (files, variant) => {
      let held = [];
      const taken = [];
      for (const file of files) {
        const { consumption } = check(fileOf(file, { type: variant ? 'ICPMMNM' : 'ICPMMAB' }));
        const { ok, value } = amend(consumption, variant, taken.includes(true));
        taken.push(ok);
        if (ok)
          held = [
            ...held.filter(({ icp }) => value.discard !== 'all' && !value.discard.includes(icp)),
            ...consumption.rows,
          ];
      }
      expect({ taken, held: held.map(({ icp, units }) => `${icp} ${units}`).sort() }).toEqual(
        modelOf(files, variant),
      );
    }),
    { seed: 1, numRuns: 200 },
  );
});
