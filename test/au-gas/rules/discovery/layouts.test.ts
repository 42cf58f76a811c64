import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDiscoveryFile } from '../../../../rules/au-gas/discovery/read-file.ts';
import { readRows } from '../../../../rules/core/files/csv.ts';
import { readTable, writeTable } from '../../../../rules/core/files/tables.ts';
import { DISCOVERY_TABLES } from '../../../../schemas/au-gas/discovery/files.ts';
import { DISCOVERY_TRANSACTIONS } from '../../../../schemas/au-gas/discovery/transactions.ts';
import { anyRecord, throughXml } from '../asexml/records.ts';

const holds = (records, check) => fc.assert(fc.property(records, check), { seed: 282, numRuns: 40 });

test.each(DISCOVERY_TRANSACTIONS)('$element is read back as it was written', (layout) => {
  holds(anyRecord(layout.fields), (record) => {
    expect(throughXml(layout, record)).toEqual(record);
  });
});

test.each(DISCOVERY_TABLES)('$name is read back as it was written', (layout) => {
  const filled = anyRecord(layout.fields).filter((record) =>
    Object.values(record).some((value) => value !== undefined),
  );
  holds(fc.array(filled, { minLength: 1, maxLength: 3 }), (records) => {
    const read = readTable(layout, readRows(writeTable(layout, records)).value);

    expect(read.value.map(({ record }) => record.value)).toEqual(records);
  });
});

const read = (text, name = 'renamed.csv') =>
  readDiscoveryFile(readRows(text).value, name, 'RETB')?.messages[0];

test.each([
  ['5510419959,2,', '3662 checksum 3'],
  ['5510419959,,', '3670 checksum 3'],
  [',1,', '3670 mirn 3'],
  ['5.51E+09,1,', '3672 mirn 3'],
])('the row %s refuses its T282 with %s', (row, expected) => {
  const { faults, body } = read(`NMI,NMI_Checksum,Address\n5510419959,1,\n${row}\n`);

  expect(faults.map(({ code, field, line }) => `${code} ${field} ${line}`)).toEqual([expected]);
  expect(body).toBeUndefined();
});

test('a T282 holds from 1 to 1000 rows', () => {
  const withRows = (count) => read(`NMI,NMI_Checksum,Address\n${'5510419959,1,\n'.repeat(count)}`);

  expect(withRows(0).faults).toMatchObject([{ code: '3670' }]);
  expect(withRows(1000).body.enquiries).toHaveLength(1000);
  expect(withRows(1001).faults).toMatchObject([{ code: '772' }]);
});

test('a list of MIRNs alone is a T282 only by its name', () => {
  const text = 'NMI,NMI_Checksum\n5510419959,1\n';

  expect(read(text)).toBeUndefined();
  expect(read(text, 'VICGAS_MIRNDISCOVERYREQUEST_AEMO_NETA_20270706100000.CSV').body.enquiries).toHaveLength(
    1,
  );
});
