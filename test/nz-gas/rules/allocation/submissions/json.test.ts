import { describe, expect, test } from 'vitest';
import { arrivalOf } from '../../../../../rules/nz-gas/allocation/submissions/arrival.ts';
import { readSubmissionJson } from '../../../../../rules/nz-gas/allocation/submissions/read-json.ts';
import { faultsIn } from '../../../../support/rules/faults.ts';
import { verdictOn } from '../support/checking.ts';
import { AAA, ICP1 } from '../support/market.ts';

const PLACE = { gasGate: AAA, network: 'NETA' };
const TOTAL = { ...PLACE, allocationGroup: '6', consumption: '12.5', historicalEstimate: '2' };
const DAY = {
  ...PLACE,
  allocationGroup: 1,
  profile: 'xtou',
  icp: ICP1,
  day: '2025-07-09',
  consumption: 7.25,
};

const read = (type, body) => readSubmissionJson(type, { period: '2025-07', ...body }, 'RETA');
const verdict = (type, body) => verdictOn(read(type, body), { file: null });
const refusal = (type, body) => faultsIn(verdict(type, body));

describe('a submission as JSON', () => {
  test('is its sender’s unless it names a retailer', () => {
    expect(read('GAS040', { rows: [TOTAL] }).submission).toEqual({
      type: 'GAS040',
      period: '2025-07',
      retailer: 'RETA',
      series: [{ ...PLACE, group: '6', entries: [[0, '12.5', '2', false, 1]] }],
      faults: [],
    });
  });

  test('may give numbers as numbers, and codes in lower case', () => {
    expect(read('GAS050', { rows: [DAY] }).submission.series).toEqual([
      { ...PLACE, group: '1', profile: 'XTOU', icp: ICP1, entries: [[9, '7.25', '0', false, 1]] },
    ]);
  });

  test('gives injection by welded point', () => {
    const rows = [{ day: '2025-07-31', energy: '100' }];

    expect(read('GAS030', { weldedPoint: AAA, rows }).submission).toMatchObject({
      retailer: null,
      series: [{ gasGate: AAA, entries: [[31, '100', '0', false, 1]] }],
    });
    expect(refusal('GAS030', { weldedPoint: 'ZZZ00100', rows })).toEqual(['405 weldedPoint']);
  });

  test('has every fault listed by row and field', () => {
    const rows = [
      { ...TOTAL, network: 'NETB', allocationGroup: '4' },
      { ...TOTAL, consumption: 0.1 + 0.2 },
      { ...TOTAL, colour: 'blue' },
      null,
    ];

    expect(refusal('GAS040', { rows })).toEqual([
      '407 rows[0].network',
      '102 rows[1].consumption',
      '103 rows[2].colour',
      expect.stringMatching(/^10[12] rows\[3\]$/),
    ]);
  });

  test('is told of a repeat by the other row’s place', () => {
    expect(verdict('GAS050', { rows: [DAY, DAY] }).faults).toMatchObject([
      { code: '108', field: 'rows[1].day', message: expect.stringContaining('rows[0]') },
    ]);
  });

  test('has its percentages checked', () => {
    const counts = { installations: 4, fourMonthInstallations: 4, twelveMonthInstallations: 4 };
    const readings = { fourMonthRead: 3, fourMonthPercent: 75, twelveMonthRead: 3, twelveMonthPercent: 100 };

    expect(refusal('GAS080', { rows: [{ ...counts, ...readings }] })).toEqual([
      '412 rows[0].twelveMonthPercent',
    ]);
  });

  test.each([
    ['no rows', { rows: [] }, '102 rows'],
    ['a month in the file’s spelling', { period: '07/2025', rows: [TOTAL] }, '102 period'],
  ])('is refused with %s', (_, body, fault) => {
    expect(refusal('GAS040', body)).toEqual([fault]);
  });

  test('is refused for another retailer', () => {
    const reading = read('GAS040', { retailer: 'RETB', rows: [TOTAL] });

    expect(faultsIn(arrivalOf(reading, { code: 'RETA', roles: ['retailer'] }, ''))).toEqual(['123 retailer']);
  });
});
