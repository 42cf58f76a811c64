import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { checkFile } from '../../../client/core/check/index.ts';
import { MARKETS } from '../../../client/markets.ts';
import { ReferenceData } from '../../../schemas/markets.ts';
import { HEADINGS } from '../../au-gas/rules/rolr/headings.ts';
import { chunksOf, eventFile, HELD } from '../../nz-gas/rules/import/events.ts';
import { samplesAt } from '../../nz-gas/rules/service-request/samples.ts';
import { aseXml, changeRequest, meterData } from '../../support/asexml.ts';
import { SCHEDULE } from '../../support/exchanges.ts';
import { DEFAULT_FILE, EIEP14B_CSV, eiep1, eiep1Row, lines } from '../../support/giep.ts';
import { MAINTAINED_MARKET } from '../../support/rules/maintenance.ts';
import { ICP } from '../../support/rules/register.ts';
import { gntRow, switchFile } from '../../support/switching.ts';

const fixture = (path) => readFileSync(new URL(`../../../fixtures/${path}`, import.meta.url), 'utf8');
const check = (name, content, options) =>
  checkFile({ name, open: () => chunksOf(content) }, { markets: MARKETS, ...options });
const placesOf = ({ faults }) => faults.map(({ line, field }) => `${line} ${field}`);
const codesOf = async (...file) => (await check(...file)).faults.map(({ code, field }) => `${code} ${field}`);

const SITE = { mirn: '5600012357', checksum: 9 };
const GNT = switchFile('GNT', 'RETB', [gntRow(ICP)]);
const MONTH = 'nz-gas/allocation/2025-07/input';
const GAS040 = fixture(`${MONTH}/RETA_G_ALLA_GAS040_202507_20250803_090000.TXT`);
const GAS030 = fixture(`${MONTH}/PLN00100_202507.csv`);
const TRANSFER = aseXml('RETB_WA', 'CATS', changeRequest(SITE, '0001', '2027-07-13'));
const T74 = 'VICGAS_METERREADINGSCHEDULE_NETA_RETA_20270706093000';
const EIEP1 = 'RETA_G_NETA_ICPMMAB_200007_20000802_1.txt';
const CUSTOMER = {
  NMI: '5500000278',
  NMI_Checksum: '4',
  Person_Name_Family: 'The Occupier',
  Street_Name_1: 'Listed',
  Site_Address_City: 'Adelaide',
  Site_Address_State: 'SA',
  Site_Address_Postcode: '5000',
  RoLR: 'LAST',
};
const T900 = lines(
  HEADINGS.T900,
  HEADINGS.T900.split(',')
    .map((heading) => CUSTOMER[heading] ?? '')
    .join(),
);

// What it is, its name and text, then a slip and where that is found.
test.each([
  ['nz-switch RQSWITCHGNT RETB 1', 'a.csv', GNT, ',6,', ',9,', '2 allocationGroup'],
  [
    'nz-registry RQRETMAINT RETA 3',
    'a.csv',
    fixture('nz-gas/registry/retailer.csv'),
    'RETA,6',
    'RETA,9',
    '2 retailer.allocationGroup',
  ],
  [
    'nz-notification RQRESENDNOT META 1',
    'a.csv',
    lines('HDR,RQRESENDNOT,META,GREG,01/03/2027,09:00:00,1,', 'DET,01/02/2027,02/02/2027,'),
    '02/02',
    '32/02',
    '2 to',
  ],
  [
    'nz-report RQICPLIST RETA 1',
    'a.csv',
    lines('HDR,RQICPLIST,RETA,GREG,01/03/2027,09:00:00,1,', 'DET,from,01/02/2027'),
    '01/02',
    '31/02',
    '2 from',
  ],
  ['nz-allocation GAS040 RETA 18', 'a.txt', GAS040, '698.143', 'lots', /^2 /],
  ['nz-allocation GAS030 null 31', 'a.csv', GAS030, '421.178', 'lots', /^10 /],
  ['service-request SVFAULT RETA 1', 'a.txt', samplesAt().SVFAULT, ',NHW,', ',,', '1 jobType'],
  ['nz-exchange EIEP1 RETA 1', EIEP1, eiep1([eiep1Row()]), '17/06', '37/06', /^2 /],
  ['nz-exchange EIEP14B null 19', 'a.csv', EIEP14B_CSV, '0.2855', 'cheap', /^19 /],
  ['nz-exchange retailer default null 2', 'a.csv', DEFAULT_FILE, 'G,I', 'G,X', '1 fileStatus'],
  ['nz-import PR-030 null 6', 'a.txt', eventFile(HELD), 'RETA,6', 'RETA,9', '6 allocationGroup'],
  ['asexml CATS RETB_WA 1', 'a.xml', TRANSFER, '2027-07-13', 'soon', /^9 /],
  [
    'asexml MDMT NETA 1',
    'a.xml',
    aseXml('NETA', 'MDMT', meterData([SITE, '2027-04-14', '2027-07-05', 5120, 'A'])),
    '5120',
    'lots',
    /^10 /,
  ],
  ['au-exchange T74 NETA 3', `${T74}.CSV`, SCHEDULE, '2002-03-19', 'soon', /^3 /],
  ['au-rolr T900 null 1', 'a.csv', T900, '278,4', '278,5', '2 checksum'],
  [
    'au-discovery MIRNDISCOVERYREQUEST null 1',
    'a.csv',
    lines('NMI,NMI_Checksum,Address', '5510419959,1,'),
    '59,1',
    '59,2',
    '2 checksum',
  ],
  [
    'enwave-transfer NRCTW null 1',
    'NRCTW RETB NETA 180327 001.csv',
    lines('MIRN,MIRN Checksum', '5390000001,4'),
    '5390000001',
    '539',
    '2 mirn',
  ],
])('%s', async (what, name, text, right, wrong, place) => {
  const { kind, type, sender, records, faults } = await check(name, text);
  expect([`${kind} ${type} ${sender} ${records}`, faults]).toEqual([what, []]);
  const bad = await check(name, text.replace(right, wrong));
  expect(placesOf(bad)).toEqual([expect.stringMatching(place)]);
  expect(bad.faults[0].remedy).not.toBe('');
});

test('a ZIP is read as the inbox reads it', async () => {
  const zip = (files) =>
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
  expect(await check('a.zip', zip({ [`${T74}.CSV`]: SCHEDULE }))).toMatchObject({
    type: 'T74',
    sender: 'NETA',
    faults: [],
  });
  expect(await check('a.zip', zip({ 'a.xml': TRANSFER }))).toMatchObject({ type: 'CATS', faults: [] });
  const month = await check('a.zip', zip({ 'a.csv': GAS030, 'b.csv': 'Notes' }));
  expect(month).toMatchObject({ type: 'GAS030', faults: [{ file: 'b.csv', code: '121' }] });
});

test('a market.json is told from EIEP14B, and may lean on reference data that is not at hand', async () => {
  const demo = fixture('core/demo/market.json');
  expect(await check('m.json', demo)).toMatchObject({ type: 'market.json', faults: [], warnings: [] });
  expect(await codesOf('m.json', '{"participants":[{"code":"RETA","roles":["retailer"]}]}')).toEqual([
    '101 participants[0].name',
  ]);
  expect(placesOf(await check('m.json', '{\n"gasGates": [,]}'))).toEqual(['2 null']);
  const gates = JSON.stringify({ gasGates: MAINTAINED_MARKET.gasGates.slice(1) });
  expect(await check('m.json', gates)).toMatchObject({ records: 1, faults: [], warnings: [{ code: '107' }] });
  expect(await codesOf('m.json', gates, { refData: ReferenceData.parse({}) })).toEqual([
    '107 gasGates[0].network',
  ]);
  expect((await check('p.json', '{"Retailers":[]}')).type).toBe('EIEP14B');
});

test('a sender that is given is held against the file', async () => {
  expect(await codesOf('a.csv', GNT, { sender: 'RETC' })).toEqual(['123 sender']);
  expect(await codesOf('a.csv', GAS040, { sender: 'RETC' })).toEqual(['123 participant']);
  // Only the reference data could say that this is not its GBO id.
  expect(await codesOf('a.xml', TRANSFER, { sender: 'RETC' })).toEqual([]);
});

test('roles, codes and GBO ids are checked only against reference data that is given', async () => {
  const gateways = [{ region: 'wa', participant: 'RETB', gboId: 'RETB_WA' }];
  const refData = ReferenceData.parse({ ...MAINTAINED_MARKET, gateways });
  for (const [name, text, field] of [
    ['a.csv', GNT.replace('RETB', 'NETA'), /^111 /],
    ['a.csv', GNT.replace('GGRP', 'ZZZZ'), / profileCode$/],
    ['a.csv', fixture('nz-gas/registry/distributor.csv'), /^107 network.gasGate$/],
    ['a.csv', GAS040, / gasGate$/],
    ['a.txt', eventFile(HELD).replace('GATE0001', 'GATE0009'), /^107 gasGate$/],
    [EIEP1.replace('NETA', 'NETZ'), eiep1([eiep1Row()], { to: 'NETZ' }), / name.recipient$/],
    ['a.xml', TRANSFER.replace('RETB_WA', 'STRANGER'), / from$/],
  ]) {
    expect(await codesOf(name, text)).toEqual([]);
    expect((await codesOf(name, text, { refData }))[0]).toMatch(field);
  }
  expect(await check('a.xml', TRANSFER, { refData })).toMatchObject({ sender: 'RETB', faults: [] });
});

test('anything else is not recognised, and only an event file may pass 16 MiB', async () => {
  expect(await check('a.txt', 'Notes')).toMatchObject({ kind: null, faults: [{ code: '121', line: 1 }] });
  expect(await codesOf('a.txt', '')).toEqual(['121 null']);
  expect(await codesOf('a.txt', GNT + ' '.repeat(16 << 20))).toEqual(['105 null']);
});

test('a request for a report is held against its own dates and its sender, on whatever day it is sent', async () => {
  const request = (type, sender, ...rows) =>
    lines(
      `HDR,${type},${sender},GREG,01/03/2027,09:00:00,${rows.length},`,
      ...rows.map((row) => `DET,${row}`),
    );
  const reversed = request('RQICPLIST', 'RETA', 'from,28/02/2027', 'to,01/02/2027');
  expect((await check('a.csv', reversed)).faults).toMatchObject([{ line: 3, code: '500' }]);
  for (const date of ['from,01/01/2099', 'to,01/01/2001'])
    expect(await codesOf('a.csv', request('RQICPLIST', 'RETA', date))).toEqual([]);

  const refData = ReferenceData.parse(MAINTAINED_MARKET);
  const anothers = request('RQSWLENGTH', 'RETA', 'retailer,RETB');
  expect(await codesOf('a.csv', anothers)).toEqual([]);
  expect(await codesOf('a.csv', anothers, { refData })).toEqual(['502 retailer']);
});
