import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { SCHEDULE } from '../../../support/exchanges.ts';
import { readMarketFile } from '../../../support/rules/read-file.ts';
import { csv, json, ONE, outcome, refData } from './support.ts';

const STEM = 'VICGAS_METERREADINGSCHEDULE_NETA_RETA_20270706093000';
const upload = (name, bytes) =>
  readMarketFile(bytes, { name, sender: { code: 'NETA', roles: ['distributor'] }, refData });
const delivered = (name, bytes) => outcome({ sender: 'NETA', ...upload(name, bytes).messages[0] }).mail;
const clean = strToU8(SCHEDULE);

test.each([
  ['as the specification has it', `${STEM}.CSV`, clean],
  ['alone in a ZIP', `${STEM}.ZIP`, zipSync({ [`${STEM}.CSV`]: clean })],
  ['as a browser saved it', `${STEM.toLowerCase()} (1).csv`, clean],
  ['with a final byte 26', `${STEM}.CSV`, strToU8(`${SCHEDULE}\x1a`)],
  ['under a title', `${STEM}.CSV`, strToU8(`Reading schedule,,\r\n${SCHEDULE}`)],
  [
    'from a spreadsheet',
    `${STEM}.CSV`,
    Buffer.from(
      `\ufeff${SCHEDULE.replaceAll(',', ';').replace('2002-01-17', '17/01/2002').toLowerCase()}`,
      'utf16le',
    ),
  ],
])('T74 %s is delivered in the dialect', (_, name, bytes) => {
  expect(delivered(name, bytes)).toMatchObject([
    { recipient: 'RETA', type: 'T74', name: `${STEM}.CSV`, content: SCHEDULE },
  ]);
});

test('a renamed file is refused and stays confidential', () => {
  expect(upload('schedule.csv', clean)).toMatchObject({ kind: 'au-exchange', faults: [{ code: '750' }] });
});

test('the complete listing may go by its network operator’s id', () => {
  const [{ content }] = outcome(json('T299', 'vic', 'NETA', { to: 'ALL', rows: [ONE] })).mail;
  expect(content).toMatch(
    /^MIRN,MIRNChecksum,FlatOrUnitType,.*,BuildingOrPropertyName1,.*,SiteAddressCity,.*,GasMeterNumber,Address1,/,
  );
  expect(
    delivered('neta_20270706093000.zip', zipSync({ 'neta_20270706093000.csv': strToU8(content) })),
  ).toHaveLength(3);
});

test('a name gives its true sender and a known recipient, whose ids may hold underscores', () => {
  const faultsOf = (parties, sender) =>
    outcome(csv(`VICGAS_METERREADINGSCHEDULE_${parties}`, SCHEDULE, sender)).faults;
  expect([
    faultsOf('NET_B_RETA', 'NETB'),
    faultsOf('NETA_RETA', 'NETB'),
    faultsOf('NETA_NOBODY', 'NETA'),
  ]).toEqual([[], ['123 from'], ['753 to']]);
});

test('a file sent as JSON is stamped in its market’s local time', () => {
  const { mail } = outcome(
    json('HEATING-VALUES', 'sa', 'NETA', {
      to: 'RETA',
      rows: [{ gasDay: '2027-07-05', heatingValueZone: '011', heatingValue: '38.5' }],
    }),
  );
  expect(mail).toMatchObject([
    {
      name: 'SAGAS_HEATINGVALUEDATA_NETA_RETA_20270706113000.CSV',
      content: 'GAS_DAY,HV_ZONE,HEATING_VALUE\r\n2027-07-05,011,38.5\r\n',
    },
  ]);
});

test.each([
  ['no headings', SCHEDULE.replace(/.*\r\n/, ''), 1],
  ['an unknown column', SCHEDULE.replace('\r', ',Notes\r'), 1],
  ['a column twice', SCHEDULE.replace('\r', ',Meter_Read_Frequency\r'), 1],
  ['a cell under a blank heading', SCHEDULE.replace('\r', ',\r').replace('01-17', '01-17,x'), 2],
  ['a broken quote', SCHEDULE.replace('2002-03-19', '"2002'), 3],
  ['nothing in it', '', 1],
])('a file with %s is not in its format', (_, text, line) => {
  expect(upload(`${STEM}.CSV`, strToU8(text)).messages[0].faults).toMatchObject([{ code: '3666', line }]);
});

test.each(['Smith & Sons', 'Café', '<b>'])('a file cannot carry %s', (street) => {
  const text = `Street_Name,Street Type,Street Suffix,Suburb_Or_Place_Or_Locality,State_Or_Territory,Postcode\n${street},ST,,Perth,WA,6000`;
  expect(outcome(csv('WAGAS_NEWSTREETLISTING_NETA_ALL', text)).faults).toEqual(['755 streetName']);
});

test('each market has its own layout of an outage', () => {
  const victorian =
    'NMI,NMI_Checksum,Planned_Outage_Commencement_Date,Planned_Outage_Commencement_Time,Duration_of_Outage\n5767656543,7,2027-08-02,09:00:00,4';
  expect(
    ['VICGAS', 'SAGAS'].map((within) => outcome(csv(`${within}_SERVICERENEWAL_NETA_RETA`, victorian)).faults),
  ).toEqual([[], ['3666 null']]);
});

test('SA’s two layouts of a history request are told apart by their headings', () => {
  const typeOf = (text) => outcome(csv('SAGAS_ENERGYHISTORYREQUEST_RETA_NETA', text)).mail[0].type;
  expect(
    typeOf(
      'NMI,NMI_Checksum,Begin_Date,End_Date,Full_History_Required\n5767656543,7,2027-01-01,2027-02-01,N',
    ),
  ).toBe('T45');
  expect(
    typeOf('MIRN,MIRN_CHECKSUM,Begin_Date,End_Date,Retailer_GBOID\n5767656543,7,2027-01-01,2027-02-01,RETA'),
  ).toBe('T45-SA');
});

test('hours may be headed as the dictionary has them, and should add up', () => {
  const hours = Array.from({ length: 24 }, (_, at) => at + 1);
  const day = (total) =>
    `MIRN,MIRN_CHECKSUM,GAS_DAY,${hours.map((hour) => `Consumption_HR${hour}`)},TOTAL_DAILY_CONSUMPTION,TYPE_OF_READ\n5767656543,7,2027-07-05,${hours},${total},A`;
  expect(
    [300, 301].map((total) => outcome(csv('SAGAS_INTERVALMETERDATA_NETA_RETA', day(total))).warnings),
  ).toEqual([[], ['760 total']]);
});
