import { expect, test } from 'vitest';
import { aseXml, changeRequest, meterData } from '../../../support/asexml.ts';
import { faultsIn } from '../../../support/rules/faults.ts';
import { readMarketFile } from '../../../support/rules/read-file.ts';
import { anAuMarket } from '../../../support/rules/sites.ts';

const SITE = { mirn: '5600012357', checksum: 9 };
const REQUEST = changeRequest(SITE, '0001', '2027-07-13');
const READS = meterData([SITE, '2027-04-14', '2027-07-05', 5120, 'A']);
function faults(...message) {
  const file = readMarketFile(Buffer.from(aseXml('NETA', ...message)), {
    name: 'M.XML',
    sender: { code: 'NETA' },
    refData: anAuMarket(),
  });
  return [file, ...file.messages.flatMap((each) => [each, ...(each.parts ?? [])])].flatMap(faultsIn);
}

test('a message may be addressed to either state’s operator, but not to a stranger', () => {
  expect(faults('CATS', REQUEST, { to: 'REMCO' })).toEqual([]);
  expect(faults('CATS', REQUEST, { to: 'NOBODY' })).toContain('202 to line 3');
});
test('an unknown element before a transaction’s body is passed over', () => {
  expect(faults('CATS', `<Extra/>${REQUEST}`)).toEqual([]);
});
test('embedded CSV may start with Excel’s separator line', () => {
  expect(faults('MDMT', READS.replace('NMI,', 'sep=,\nNMI,'))).toEqual([]);
});
test('a no-break space in a status is a space', () => {
  expect(
    faults('MDMT', READS.replace('Type_of_Read', '$&,Meter_Status').replace(',A<', ',A,Turned\u00a0on<')),
  ).toEqual([]);
});
