import { expect, test } from 'vitest';
import { rowsOf } from '../../../../rules/core/files/csv.ts';
import { locate } from '../../../../rules/core/files/lines.ts';
import { readRequestFile } from '../../../../rules/nz-gas/report/read-file.ts';

const text = (type, rows) =>
  [`HDR,${type},RETA,GREG,01/03/2027,09:00:00,${rows.length},r1`, ...rows].join('\r\n');
const read = (bytes) =>
  readRequestFile(rowsOf(Buffer.from(bytes)).value, { code: 'RETA', roles: ['retailer'] });
const CLEAN = text('RQICPLIST', [
  'DET,from,01/02/2027',
  'DET,status,ACTC,ACTV',
  'DET,allocationGroup,4',
  'DET,address,Y',
]);

test.each([
  ['as specified', CLEAN],
  ['with a byte order mark and blank lines', `\ufeff${CLEAN.replaceAll('\r\n', '\n\n')}\n`],
  ['in UTF-16 with tabs', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
  [
    'padded by a spreadsheet',
    CLEAN.replaceAll('\r\n', ',,,\r\n').replaceAll(',', ';').replace('01/02/2027', '1/2/27'),
  ],
  [
    'in words',
    text('rqicplist', [
      'det,From,2027-02-01',
      'det,Status,actc',
      'det,Status,actv',
      'det,Allocation group,4',
      'det,address,y',
      'det,retailer,ALL',
      'det,to,',
    ]),
  ],
])('a request %s', (_, bytes) => {
  const { faults, userReference, messages } = read(bytes);
  expect([faults, userReference]).toEqual([[], 'r1']);
  expect(messages[0].body).toEqual({
    report: 'PR-010',
    criteria: {
      from: '2027-02-01',
      status: ['ACTC', 'ACTV'],
      allocationGroup: ['4'],
      address: 'Y',
      decommissioned: 'Y',
    },
  });
});

test('every fault is given with its line', () => {
  const rows = [
    'DET,icp,0000000888AA986',
    'DET,icp,123',
    'DET,version,old',
    'DET,from,31/02/2027',
    'P,address,Y',
  ];
  const [{ faults, lines, body }] = read(text('RQICPLIST', rows)).messages;
  expect(body).toBeUndefined();
  expect(
    locate(faults, lines)
      .map(({ line, field }) => `${line} ${field}`)
      .sort(),
  ).toEqual(['3 icp[1]', '4 criterion', '5 from', '6 recordType']);
});

test('a request past the limit is refused whole', () => {
  expect(
    read(text('RQICPLIST', [...Array(5).fill(`DET,icp${',1'.repeat(10_000)}`), 'DET,icp,1'])),
  ).toMatchObject({
    faults: [{ code: '105' }],
    messages: [],
  });
});

test.each(['RQCURRENT', 'RQICPATTS', 'RQICPMONTHA'])('%s cannot be asked for by file', (type) => {
  expect(read(text(type, []))).toBeNull();
});
