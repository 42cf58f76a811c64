import { describe, expect, test } from 'vitest';
import { writeEiep6 } from '../../../../rules/nz-gas/service-request/forwarding.ts';
import { deskOf, FAULT, readFile } from './desk.ts';
import { SENDERS, samplesAt } from './samples.ts';

const SAMPLES = samplesAt();
const read = (type, change = (text) => text) => readFile(change(SAMPLES[type]), SENDERS[type]);
const eachRow = (change) => (text) => text.replace(/[^\r\n]+/g, change);

test('fields are read from their places in the specification', () => {
  expect(read('SVFAULT').body).toMatchObject({
    ...{ sentAt: '2027-03-01T08:55:00', medicalRestriction: 'MDV', contactName: 'The Occupier' },
    ...{ faultMinutes: '90.5', advisedOn: '2027-03-01', advisedAt: '08:45:00', mainSwitchOn: 'Y' },
  });
  expect(read('RESFLT').body).toMatchObject({ jobId: 'N77', closureVoltage: 'HV', closureChargeTo: 'D' });
  expect(read('SVREQST').body).toMatchObject({
    ...{ endDate: '2027-03-19', priority: '2', addressStreet: 'Test Street', contactName: 'The Occupier' },
    ...{ dog: 'Y', amountOwing: '12.50', fuseSize: 63, meteringCategory: 1, inspectorName: 'The Inspector' },
    details: [
      { row: 'meter', serialNumber: 'M100', lowReadingLimit: '1200', dials: 5 },
      { row: 'channel', lastReading: '1234', availability: '24' },
      { row: 'loadControl', deviceNumber: 'R7', channelCode: 'C12' },
    ],
  });
  expect(read('SVUPDATE').body).toMatchObject({
    certificateExpiry: '2037-03-19',
    details: [
      { row: 'meter', reading: '1300', deviceStatus: 'REM' },
      { row: 'channel' },
      { row: 'loadControl' },
    ],
  });
});

describe.each(Object.keys(SAMPLES))('%s', (type) => {
  test('is written as it was read', () => {
    expect(writeEiep6(type, read(type).body)).toBe(SAMPLES[type]);
  });

  test.each([
    ['carriage returns alone', (text) => text.replaceAll('\n', '')],
    ['rows padded to one width', eachRow((row) => row + ','.repeat(90 - row.split(',').length))],
    ['every field in quotes', eachRow((row) => `"${row.replaceAll(',', '","')}"`)],
    ['semicolons', (text) => text.replaceAll(',', ';')],
    ['codes in lower case', (text) => text.replace(/HDR,\w+|DET,\w+/g, (start) => start.toLowerCase())],
    ['leading zeros lost', (text) => text.replace(',01032027', ',1032027').replace(',084500', ',84500')],
  ])('reads the same with %s', (_name, change) => {
    expect(read(type, change).body).toEqual(read(type).body);
  });

  test.each([
    ['a row above its header', (text) => `DET,J1\n${text}`],
    ['two headers', (text) => text + text],
  ])('is refused, and stays confidential, with %s', (_name, change) => {
    expect(read(type, change)).toMatchObject({
      kind: 'service-request',
      found: [expect.stringMatching(/ 125 /)],
    });
  });
});

test.each([
  ['SVFAULT', 'The Occupier', 'Occupier, The', ['1 126 null']],
  ['SVFAULT', '01032027085500', '1.03203E+12', ['1 102 sentAt']],
  ['SVFAULT', '01032027085500', '31022027085500', ['1 102 sentAt']],
  ['SVFAULT', 'RETA,RETA,NETA', 'RETB,,NETA', ['1 123 sender']],
  ['RESFLT', 'CM,,,HV', 'CM,,X,HV', ['1 102 spare1']],
  ['RESFLT', 'D,L,L', 'D,K,Z', ['1 102 closureAsset', '1 102 closureReason']],
  ['SVREQST', 'Inspector,3', 'Inspector,2', ['1 124 rowCount']],
  ['SVREQST', 'NHH', '', ['2 714 details[0].meterType']],
  ['SVREQST', '1234,24', '1234,25', ['3 102 details[1].availability']],
  ['SVREQST', 'DET,J1', 'DET,J2', ['3 723 details[1].number']],
  ['SVREQST', 'DET,L,J1,R7,R700,C12', 'DET,,J1,R7', ['4 724 details[2]']],
  ['SVUPDATE', 'DET,L,J1,R8', 'DET,L,,R8', ['4 101 details[2].number']],
  ['SVUPDATE', 'DET,L,J1,R8', `${'DET,L,J1\n'.repeat(97)}DET,L,J1,R8`, ['1 105 rowCount']],
])('%s is refused when %s is spoilt (%#)', (type, from, to, faults) => {
  expect(read(type, (text) => text.replace(from, to)).found).toEqual(faults);
});

test('a file whose type is misspelt is known by its name', () => {
  const found = readFile(
    SAMPLES.SVFAULT.replace('SVFAULT', 'SVFALT'),
    'RETA',
    'RETA_G_NETA_SVFAULT_202703_20270301_1.TXT',
  );
  expect(found).toMatchObject({ kind: 'service-request', found: ['1 102 fileType'] });
});

test('a fault does not repeat what has slipped into the wrong field', () => {
  const { faults } = read('SVFAULT', (text) =>
    text.replace('Cottage,No hot water,The Occupier,045550101,,,Y', ',,,,,,The Occupier'),
  );
  expect(faults).toMatchObject([{ field: 'responsibilityAdvised', message: 'A value is not valid.' }]);
});

test('a double quote in a file is text', () => {
  const { body } = read('SVFAULT', (text) => text.replace('No hot water', '"Rex" guards the 2" pipe'));
  expect(body.additionalInformation).toBe('"Rex" guards the 2" pipe');
});

test.each([
  ['Flat 2, rear', 'Flat 2; rear'],
  ['Ōtāhuhu – “rear” 🏠', 'Otahuhu - "rear" ?'],
  ['"Rex bites', "'Rex bites"],
  ['One\u2028two', 'One two'],
])('the text %j is passed on as %j', (additionalInformation, cell) => {
  const job = deskOf(FAULT);
  job.ask({ additionalInformation });
  const cells = job.mail[0].content.split(',');
  expect([cells.length, cells[22]]).toEqual([39, cell]);
});
