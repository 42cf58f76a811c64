import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { rowsOf } from '../../../../rules/core/files/csv.ts';
import { locate } from '../../../../rules/core/files/lines.ts';
import { readMaintenanceFile } from '../../../../rules/nz-gas/registry/maintenance/read-file.ts';
import { readMaintenanceJson } from '../../../../rules/nz-gas/registry/maintenance/read-json.ts';
import { MAINTENANCE_EXAMPLES } from '../../../../schemas/nz-gas/registry/examples.ts';
import { MAINTENANCE_TYPES } from '../../../../schemas/nz-gas/registry/maintenance.ts';
import { faultsIn, successOf } from '../../../support/rules/faults.ts';
import { ICP, OTHER_ICP } from '../../../support/rules/register.ts';

const NETA = { code: 'NETA', roles: ['distributor'] };
const RETA = { code: 'RETA', roles: ['retailer'] };
const OPERATOR = { code: 'operator', roles: ['operator'] };

const sample = (name) =>
  readFileSync(new URL(`../../../../fixtures/nz-gas/registry/${name}.csv`, import.meta.url), 'utf8');
const read = (text, sender) => readMaintenanceFile(successOf(rowsOf(Buffer.from(text))), sender);
const bodies = (text, sender) =>
  read(text, sender).messages[0].parts.map(({ type, body }) => ({ type, ...body }));
const retailerFile = (...rows) =>
  [`HDR,RQRETMAINT,RETA,GREG,01/03/2027,09:00:00,${rows.length}`, ...rows].join('\n');

test('a distributor’s rows are the same messages as in JSON', () => {
  const [created, ...rest] = bodies(sample('distributor'), NETA);
  const eventDate = '2027-02-15';
  expect(created).toEqual({
    type: 'creation',
    icp: ICP,
    network: {
      eventDate,
      userReference: 'Job 1',
      distributor: 'NETA',
      gasGate: 'TST00100',
      icpType: 'GN',
      networkPressure: 400,
      altitude: 25,
      loadSheddingCategory: '6',
      expectedRetailer: 'RETA',
      installationDetails: 'Rear, by the shed',
    },
    pricing: { eventDate, maximumHourlyQuantity: '10', networkPriceCategory: 'DOA', lossFactorCode: 'NIL' },
    address: {
      eventDate,
      number: '12',
      street: 'Rimu Road',
      town: 'Hāwera',
      postCode: '4610',
      region: 'Taranaki',
    },
  });
  expect(rest.map(({ type }) => type)).toEqual([
    'distributor',
    'creation-date',
    'distributor',
    'distributor-reversal',
  ]);
  expect(rest.at(-1)).toEqual({
    type: 'distributor-reversal',
    icp: OTHER_ICP,
    pricing: { eventDate: '2027-02-17', userReference: 'Job 5' },
  });
});

test('a file saved with semicolons and decimal points reads the same', () => {
  const saved = sample('distributor-transfer')
    .replace(',400,25,6,,,10,', ',400.0,25.0,6,,,10.0,')
    .replaceAll(',', ';');
  expect(bodies(`\ufeff${saved}`, OPERATOR)).toMatchObject([
    { networkPressure: 400, altitude: 25, maximumHourlyQuantity: '10' },
  ]);
});

test('a meter owner’s rows are the same messages as in JSON', () => {
  const [{ metering }] = bodies(sample('meter-owner'), { code: 'META', roles: ['meterOwner'] });
  expect(metering).toEqual({
    ...MAINTENANCE_EXAMPLES.metering.metering,
    eventDate: '2027-02-18',
    userReference: 'Fitted',
  });
});

test('a transfer file’s first heading says whether it only validates', () => {
  const text = sample('distributor-transfer');
  expect(bodies(text, OPERATOR)).toMatchObject([
    { newDistributor: 'NETB', altitude: 25, lossFactorCode: 'NIL', userReference: 'Merger' },
  ]);
  expect(
    [text, text.replace('Header', 'Validate')].map((each) => bodies(each, OPERATOR)[0].validateOnly),
  ).toEqual([undefined, true]);
});

test('a transfer file whose columns have moved is refused', () => {
  const text = sample('distributor-transfer');
  expect(
    faultsIn(read(text.replace('Old Network,New Network', 'New Network,Old Network'), OPERATOR)),
  ).toEqual(['102 line 1']);
  expect(faultsIn(read(text.replace('Old Network', 'From'), OPERATOR))).toEqual([]);
});

test('a bad row is refused alone, by line and field', () => {
  const rows = [
    `DET,${ICP},,,,,,,31/02/2027,,ACTV`,
    `XYZ,${ICP}`,
    `REV,${ICP},,,01/03/2027,,more`,
    `DET,${ICP}`,
    `DET,${ICP},"open`,
    `REV,${ICP},01/03/2027`,
  ];
  const { faults, messages } = read(retailerFile(...rows), RETA);
  expect([faults, messages[0].parts.map((part) => faultsIn(locate(part.faults ?? [], part.lines)))]).toEqual([
    [],
    [
      ['102 status.eventDate line 2'],
      ['125 recordType line 3'],
      ['126 line 4'],
      ['214 line 5'],
      ['122 line 6'],
      [],
    ],
  ]);
});

test('an event with a blank date is left out, with a warning if it has values', () => {
  const [{ body, warnings }] = read(retailerFile(`DET,${ICP},,,RETA,6,,,01/03/2027,,ACTV`), RETA).messages[0]
    .parts;
  expect([Object.keys(body), faultsIn(warnings)]).toEqual([['icp', 'status'], ['240 retailer.eventDate']]);
});

test('a file is refused whole for the wrong role, the wrong count, or too many rows', () => {
  const row = `REV,${ICP},01/03/2027`;
  expect(faultsIn(read(sample('retailer'), { ...NETA, code: 'RETA' }))).toEqual(['111']);
  expect(faultsIn(read(sample('distributor-transfer'), NETA))).toEqual(['111']);
  expect(faultsIn(read(`${retailerFile(row)}\n${row}`, RETA))).toEqual(['124 rowCount line 1']);
  expect([100, 101].map((count) => faultsIn(read(retailerFile(...Array(count).fill(row)), RETA)))).toEqual([
    [],
    ['105 icp line 102'],
  ]);
  expect(faultsIn(read(`${retailerFile()}${'\nREV'.repeat(50_001)}`, RETA))).toEqual(['105']);
});

test('other files are left to their own readers', () => {
  expect(
    ['HDR,RQSWITCHGNT,RETA', 'Header,Name', ''].map((text) =>
      readMaintenanceFile(rowsOf(Buffer.from(text)).value ?? [], RETA),
    ),
  ).toEqual([null, null, null]);
});

test.each(MAINTENANCE_TYPES)(
  'the example of %s is well formed, and JSON of the wrong shape is not',
  (type) => {
    expect(readMaintenanceJson(type, MAINTENANCE_EXAMPLES[type]).faults).toBeUndefined();
    for (const input of [null, 'text', [], { icp: ICP, network: null, user: 'other' }])
      expect(readMaintenanceJson(type, input).faults.length).toBeGreaterThan(0);
  },
);
