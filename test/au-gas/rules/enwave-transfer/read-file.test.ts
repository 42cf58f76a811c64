import { expect, test } from 'vitest';
import { readEnwaveFile } from '../../../../rules/au-gas/enwave-transfer/read-file.ts';
import { readRows } from '../../../../rules/core/files/csv.ts';

const read = (name, ...lines) => readEnwaveFile(readRows(lines.join('\n')).value, name, 'RETB');
const faultsOf = ({ faults }) => faults.map(({ code, field }) => `${code} ${field}`);
const WITHDRAWAL = ['MIRN,MIRN Checksum', '5390000001,4'];

test.each(['NRCTW RETB NETA 180327 001.xls', 'nrctw_retb_neta_180327_001 (2).csv'])(
  '%s is a standard name',
  (name) => {
    expect(read(name, 'Withdrawals,', ...WITHDRAWAL).messages).toMatchObject([
      { type: 'NRCTW', body: { mirn: '5390000001', checksum: 4 }, lines: { '': 3 } },
    ]);
  },
);

test('a file that is wrong in itself is refused whole, and another process’s is left alone', () => {
  expect(faultsOf(read('NRCTW.csv', ...WITHDRAWAL))).toEqual(['951 null']);
  expect(faultsOf(read('NRCTW RETB NETA 180327 001.csv', WITHDRAWAL[0]))).toEqual(['952 null']);
  expect(faultsOf(read('CTOBJ RETB NETA 180327 001.csv', ...WITHDRAWAL))).toEqual(['101 ground']);
  expect(faultsOf(read('NRCTN RETC NETA 180327 001.csv', ...WITHDRAWAL))).toEqual(['123 null']);
  expect(read('GNT20180327.txt', ...WITHDRAWAL)).toBeNull();
});

test('one file may hold several responses, and a row need not have them all', () => {
  const { messages } = read(
    'DCTR RETB NETA 180327 001.csv',
    'MIRN,MIRN Checksum,Pressure Regime,Network Charge,Load Shedding Category,Metering Charge,Meter Location',
    '5390000001,4,Medium,V,G,Standard,Front wall',
    '5390000002,0,Medium,V,G,,',
  );
  expect(messages.map(({ type, subject }) => `${type} ${subject}`)).toEqual([
    'DCTR 5390000001',
    'DCTR 5390000002',
    'MPCTR 5390000001',
  ]);
});

test('a bad row is refused alone, by line and field', () => {
  const { messages } = read(
    'MDPCTR RETB NETA 180327 001.csv',
    'MIRN,MIRN Checksum,Consumption History,Next Scheduled Read Date',
    '5390000001,4,2018-01-12=4.5 2018-03-12=5,11/05/2018',
    '5390000002,0,2018-02-30=4.5,',
  );
  expect(messages).toMatchObject([
    { body: { nextReadDate: '2018-05-11' } },
    { faults: [{ line: 3, field: 'history' }] },
  ]);
});
