import { describe, expect, test } from 'vitest';
import { readRows } from '../../../../rules/core/files/csv.ts';
import { readCodeFile } from '../../../../rules/nz-gas/static/code-files.ts';
import { decideCodes } from '../../../../rules/nz-gas/static/decide.ts';
import { aMarket } from '../../../support/rules/market.ts';

const actor = { at: new Date('2027-03-01T09:00:00+13:00'), company: 'NETA', by: 'NETA', logon: 'desk' };
const RUNNING = { owner: 'NETA', code: 'N6', from: '2026-01-01' };
const ENDING = { ...RUNNING, to: '2027-05-31' };
const ENDED = { ...RUNNING, to: '2027-03-01' };
const FUTURE = { ...RUNNING, from: '2027-06-01' };
const USED = { used: ['N6'] };
const PRICED = { list: 'networkPriceCodes', used: ['N6'], current: ['N6'] };

function decide(table, changes, { list = 'lossFactorCodes', ...use } = {}) {
  const context = { refData: aMarket({ [list]: table }), today: '2027-03-01', actor };
  return decideCodes(
    { list, owner: 'NETA', changes },
    { ...context, used: [], current: [], holders: [], ...use },
  );
}

test.each([
  ['a code from a past date', [], [RUNNING], {}],
  ['an end date of tomorrow', [RUNNING], [{ ...RUNNING, to: '2027-03-02' }], USED],
  ['taking a future end date away', [ENDING], [RUNNING], USED],
  ['a range that follows another', [ENDING], [FUTURE], USED],
  ['a new start for an unused code', [RUNNING], [{ ...RUNNING, newFrom: '2025-01-01' }], {}],
  ['a new start for a future range', [FUTURE], [{ ...FUTURE, newFrom: '2027-07-01' }], USED],
  ['deleting an unused code', [RUNNING], [{ ...RUNNING, delete: 'Y' }], {}],
  ['deleting a range yet to start', [ENDING, FUTURE], [{ ...FUTURE, delete: 'Y' }], USED],
  ['ending a loss code that ICPs have', [RUNNING], [ENDING], { ...USED, current: ['N6'] }],
  ['ending a price code that ICPs have left', [RUNNING], [ENDING], { ...PRICED, current: [] }],
  ['ending a price code with its successor', [RUNNING], [FUTURE, ENDING], PRICED],
])('%s is accepted', (_, table, changes, use) => {
  expect(decide(table, changes, use).value.entries).not.toEqual([]);
});

test.each([
  ['another’s code', [], [{ ...RUNNING, owner: 'META' }], {}, '531 changes[0].owner'],
  ['a day in two ranges', [ENDING], [{ ...FUTURE, from: '2027-05-31' }], {}, '532 changes[0].from'],
  ['an end date of today', [RUNNING], [ENDED], {}, '533 changes[0].to'],
  ['an end on the start date', [], [{ ...FUTURE, to: '2027-06-01' }], {}, '533 changes[0].to'],
  ['a start moved past the end', [ENDING], [{ ...ENDING, newFrom: '2027-06-01' }], {}, '533 changes[0].to'],
  ['reopening an ended range', [ENDED], [RUNNING], {}, '534 changes[0].to'],
  [
    'a new start for a used code',
    [RUNNING],
    [{ ...RUNNING, newFrom: '2025-01-01' }],
    USED,
    '535 changes[0].newFrom',
  ],
  [
    'rewording a used code',
    [RUNNING],
    [{ ...RUNNING, description: 'Loss' }],
    USED,
    '535 changes[0].description',
  ],
  ['deleting a used code', [RUNNING], [{ ...RUNNING, delete: 'Y' }], USED, '535 changes[0].delete'],
  ['ending a price code that ICPs have', [RUNNING], [ENDING], PRICED, '536 changes[0].to'],
  ['deleting its successor', [ENDING, FUTURE], [{ ...FUTURE, delete: 'Y' }], PRICED, '536 changes[0].to'],
  ['a gap before it', [ENDING, FUTURE], [{ ...FUTURE, newFrom: '2027-06-02' }], PRICED, '536 changes[0].to'],
  ['deleting what is not there', [], [{ ...RUNNING, delete: 'Y' }], {}, '537 changes[0].from'],
  ['a meter owner’s table', [], [RUNNING], { list: 'meteringPriceCodes' }, '111 null'],
])('%s is refused', (_, table, changes, use, expected) => {
  expect(decide(table, changes, use).faults.map(({ code, field }) => `${code} ${field}`)).toEqual([expected]);
});

test('one entry cannot be named twice', () => {
  expect(decide([], [RUNNING, ENDING]).faults.at(-1)).toMatchObject({
    code: '108',
    field: 'changes[1].from',
  });
});

test('an entry given again as it stands changes nothing, even once it has ended', () => {
  const holders = [{ retailer: 'RETA', codes: ['N6'] }];
  expect(decide([ENDED], [ENDED], { ...USED, holders }).value).toMatchObject({ entries: [], notices: [] });
});

test('a change is stamped, audited, and told once to each retailer whose ICPs have the code', () => {
  const others = [
    { ...RUNNING, code: 'N5' },
    { ...RUNNING, owner: 'META' },
  ];
  const holders = [
    { retailer: 'RETA', codes: ['N5', 'N6'] },
    { retailer: 'RETB', codes: ['N5'] },
  ];
  const { refData, entries, notices } = decide([RUNNING, ...others], [ENDING, FUTURE, others[0]], {
    holders,
  }).value;
  expect(refData.lossFactorCodes).toEqual(expect.arrayContaining(others));
  expect(entries).toMatchObject([
    { action: 'update', details: { ...ENDING, before: RUNNING } },
    { action: 'insert', details: FUTURE },
  ]);
  expect(notices.map(({ content }) => content.trimEnd().split('\r\n'))).toEqual([
    [
      'HDR,RSLOSSCODE,GREG,RETA,01/03/2027,09:00:00,2,',
      'DET,NETA,N6,01/01/2026,31/05/2027,,01/03/2027 09:00:00,,',
      'DET,NETA,N6,01/06/2027,,,01/03/2027 09:00:00,,',
    ],
  ]);
});

describe('a file', () => {
  const read = (type, roles, ...rows) => {
    const text = [`HDR,${type},NETA,GREG,01/03/2027,09:00:00,${rows.length}`, ...rows].join('\n');
    return readCodeFile(readRows(text).value, { code: 'NETA', roles });
  };
  const faultsOf = ({ faults }) => faults.map(({ code, line, field }) => `${code} ${line} ${field}`);

  test('is one message of all its rows', () => {
    const rows = ['DET,NETA,n6,01/01/2026,31/05/2027', 'DET,NETA,N6,01/06/2027,,,,Y'];
    expect(read('RQNETPRICE', ['distributor'], ...rows).messages).toMatchObject([
      {
        type: 'NPC',
        records: 2,
        body: { list: 'networkPriceCodes', changes: [ENDING, { ...FUTURE, delete: 'Y' }] },
      },
    ]);
  });

  test('has each faulty row named', () => {
    const rows = ['DET,NETA,TOOLONG8,01/01/2026', 'P,NETA', 'DET,NETA,N6,31/02/2026'];
    expect(faultsOf(read('RQLOSSCODE', ['distributor'], ...rows))).toEqual([
      '102 2 code',
      '125 3 recordType',
      '102 4 from',
    ]);
  });

  test('is refused from the wrong role, or with too many rows', () => {
    const row = 'DET,NETA,N6,01/01/2026';
    expect(read('RQMETPRICE', ['distributor'], row).faults).toMatchObject([{ code: '111' }]);
    expect(read('RQLOSSCODE', ['distributor'], ...Array(2001).fill(row)).faults).toMatchObject([
      { code: '105' },
    ]);
  });
});
