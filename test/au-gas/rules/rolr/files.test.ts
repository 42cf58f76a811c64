import { expect, test } from 'vitest';
import { regionContext } from '../../../../rules/au-gas/registry/step.ts';
import { rowOf } from '../../../../rules/au-gas/registry/views.ts';
import { SITE_FILES, siteSections } from '../../../../rules/au-gas/rolr/site-files.ts';
import { transferSections } from '../../../../rules/au-gas/rolr/transfer-files.ts';
import { aSite, local } from '../../../support/rules/sites.ts';
import { HEADINGS } from './headings.ts';

// A MIRN and checksum from the examples of ICD 8.7.9.
const MIRN = '5500000278';
const KEY = `${MIRN},4`;

function issuing(region) {
  const { refData } = aSite({
    region,
    lists: { gateways: [{ region, participant: 'LAST', gboId: 'LASTGAS' }] },
  });
  const terms = { region, failed: 'RETA', transferDay: '2027-07-09', designated: null };
  return { ...regionContext({ refData, region }, new Date('2027-07-09T10:00:00+10:00')), terms };
}

function filesOf(region, { details = {}, orders = [], ...more } = {}) {
  const site = { ...aSite({ region }).record(), mirn: MIRN };
  const day = '2027-07-09';
  const entry = {
    ...site.history[0],
    retailer: 'LAST',
    retailerSince: day,
    effectiveOn: day,
    changedBy: 'operator',
    recordedAt: local(day),
  };
  const moved = {
    standing: rowOf(site, entry),
    details: { ...site.details, ...details },
    inherited: true,
    lastRead: { to: '2027-06-01', index: '1234' },
    T900: null,
    T1010: null,
    ...more,
  };
  const sections = siteSections(issuing(region), [moved], {
    types: SITE_FILES,
    orders: new Map([[MIRN, orders]]),
  });
  return Object.fromEntries(sections.map((section) => [section.type, section]));
}

/** The cells of a one-row section that are not blank, by heading. */
function filled({ headings, rows }) {
  const cells = rows.trimEnd().split(',');
  const names = headings.trimEnd().split(',');
  expect(cells).toHaveLength(names.length);
  return Object.fromEntries(names.map((name, index) => [name, cells[index]]).filter(([, cell]) => cell));
}

test.each([
  ['sa', 'T970', 'LAST', 'SAGAS_CUSTOMERSITEDETAILS_REMCO_LASTGAS', HEADINGS.T970],
  ['sa', 'T980', 'NETA', 'SAGAS_ROLR_LISTOFROLRTRANSFERS_REMCO_NETA', HEADINGS.T980],
  ['sa', 'T1000', 'LAST', 'SAGAS_MIRNSTANDINGDATA_NETA_LASTGAS', HEADINGS.T1000],
  ['vic', 'T1000', 'LAST', 'VICGAS_MIRNSTANDINGDATA_NETA_LASTGAS', HEADINGS.T1000_VIC],
  ['vic', 'T1005', 'LAST', 'VICGAS_ACCOUNTCREATION_NETA_LASTGAS', HEADINGS.T1005],
  ['vic', 'T1010', 'LAST', 'VICGAS_CUSTOMERSITEDETAILSFRB_RETA_LASTGAS', HEADINGS.T1010],
  ['sa', 'T1050', 'LAST', 'SAGAS_SERVICE_ORDERS_INFLIGHT_NETA_LASTGAS', HEADINGS.T1050],
  ['sa', 'T1060', 'LAST', 'SAGAS_LISTOFAEMOMETERFIXES_REMCO_LASTGAS', HEADINGS.T1060],
  [
    'wa',
    'PROV-ROLR-TFR',
    'NETA',
    'WAGAS_PROV-ROLR-TFR_WAGMO_NETA',
    'MIRN,MIRN_CHECKSUM,MIRN_STATUS,USER_GBO_ID',
  ],
  [
    'sa',
    'PROV-ROLR-TFR',
    'NETA',
    'SAGAS_PROV-ROLR-TFR_REMCO_NETA',
    'MIRN,MIRN_CHECKSUM,FRB,ROLR_ID,ROLR_DATE',
  ],
])('in %s, %s goes to %s with its name and columns', (region, type, to, stem, headings) => {
  expect(filesOf(region)[type]).toMatchObject({
    to,
    name: `${stem}_20270709100000.CSV`,
    headings: `${headings}\r\n`,
  });
});

test.each([
  ['sa', 'T980', `${KEY},RETA,LASTGAS,2027-07-09`],
  ['sa', 'PROV-ROLR-TFR', `${KEY},RETA,LASTGAS,2027-07-09`],
  ['wa', 'PROV-ROLR-TFR', `${KEY},Commissioned,LASTGAS`],
  ['sa', 'T1000', `${KEY},,21,011,,,,Commissioned,SA0000001,1.0109,Turned on,B,2027-06-01,2027-08-20,Q,,,,,`],
  [
    'vic',
    'T1000',
    `${KEY},,31,011,,,,VIC0000001,1.0109,Turned on,B,2027-06-01,2027-08-20,Commissioned,Q,,,,,`,
  ],
  ['sa', 'T1005', `${KEY},SA0000001,,1234,2027-06-01,12,,,`],
])('in %s, %s has the register’s facts', (region, type, row) => {
  expect(filesOf(region)[type].rows).toBe(`${row}\r\n`);
});

test('T1000 and T1005 pass on what the network operator has recorded of the customer and the meter', () => {
  const details = {
    customerClassification: 'BUS',
    consumptionThreshold: 'HIGH',
    communicationEquipment: false,
    meterTypeSizeCode: 'M12',
    accessDetails: 'Side gate',
  };
  const files = filesOf('sa', { details });
  expect(filled(files.T1000)).toMatchObject({
    Customer_Classification_Code: 'BUS',
    Customer_Threshold_Code: 'HIGH',
    Communication_Equipment_Present: 'N',
  });
  expect(filled(files.T1005)).toMatchObject({ Meter_Type_Size_Code: 'M12', Access_Details: 'Side gate' });
  const household = filesOf('sa', { details: { ...details, customerClassification: 'RES' } });
  expect(filled(household.T1000)).not.toHaveProperty('Customer_Threshold_Code');
});

test('T970 gives the latest T900’s row with the RoLR that took it, or else the register’s address', () => {
  const T900 = {
    familyName: 'The Occupier',
    streetName: 'Listed',
    bornOn: '1980-02-29',
    lastResort: 'OTHER',
  };
  const common = { mirn: MIRN, checksum: '4', rolr: 'LASTGAS' };
  expect(filled(filesOf('sa', { T900 }).T970)).toEqual({
    ...common,
    bl: '25.0',
    tsf: '4.50',
    person_name_family: 'The Occupier',
    street_name_1: 'Listed',
    date_of_birth: '1980-02-29',
  });
  expect(filled(filesOf('vic').T970)).toMatchObject({
    ...common,
    bl: '0',
    tsf: '0',
    street_name_1: 'Sandbox',
    site_address_postcode: '3585',
  });
});

test('a MIRN with no meter has blank meter columns, and is on a list of its own', () => {
  const files = filesOf('sa', { details: { meterStatus: 'No meter' } });
  expect(files.T1005.rows).toBe(`${KEY},,,,,,,,\r\n`);
  expect(filled(files.T1000)).not.toHaveProperty('Meter_Serial_Number');
  expect(files['T1005-NO-METER'].rows).toBe(`${KEY}\r\n`);
  expect(filesOf('sa')['T1005-NO-METER'].rows).toBe('');
});

test('T1050 has a row for each cancelled order, at the site’s address', () => {
  const orders = [{ mirn: MIRN, jobCode: 'AML', instructions: 'Side gate, then "left"' }];
  expect(filesOf('sa', { orders }).T1050.rows).toBe(
    `${KEY},AML,,,,,,1,,,,,Sandbox,,ST,,,,Adelaide,SA,5000,,"Side gate, then ""left"""\r\n`,
  );
});

test('T1060 lists the MIRNs that a meter fix connected', () => {
  expect(filesOf('sa').T1060.rows).toBe('');
  expect(filesOf('sa', { inherited: false }).T1060.rows).toBe(
    `${KEY},25.0,4.50,2101,Commissioned,LASTGAS,USER,2025-07-06\r\n`,
  );
  expect(filled(filesOf('vic', { inherited: false }).T1060)).toMatchObject({
    Baseload: 'NULL',
    Temperature_Sensitivity_Factor: 'NULL',
  });
});

const transfer = {
  mirn: MIRN,
  reason: '0001',
  lodgedOn: '2027-07-06',
  proposedDate: '2027-07-20',
  network: 'NETA',
};
const ACCELERATED = {
  ...transfer,
  requestId: '7',
  current: 'RETA',
  incoming: 'RETB',
  outcome: 'accelerated',
  effectiveOn: '2027-07-09',
};
const CANCELLED = {
  ...transfer,
  requestId: '8',
  current: 'RETC',
  incoming: 'RETA',
  outcome: 'cancelled',
  effectiveOn: null,
};

test('T1070 gives each party its own transfers, and never names the new retailer to the current one', () => {
  const sections = transferSections(issuing('sa'), [ACCELERATED, CANCELLED]);
  const [hastened, ended] = [`7,${KEY},0001,RCO,2027-07-09,`, `8,${KEY},0001,RCA,2027-07-20,`];
  expect(sections[0].headings).toBe(`${HEADINGS.T1070}\r\n`);
  expect(Object.fromEntries(sections.map(({ to, rows }) => [to, rows.trimEnd().split('\r\n')]))).toEqual({
    NETA: [`${hastened},NO,RETB`, `${ended},NO,RETA`],
    RETA: [`${hastened},USER C,`, `${ended},USER N,RETA`],
    RETB: [`${hastened},USER N,RETB`],
    RETC: [`${ended},USER C,`],
  });
});

test('WA’s parties get PROV-ROLR-CNCL-TX in its place', () => {
  expect(transferSections(issuing('wa'), [CANCELLED])).toMatchObject(
    ['NETA', 'RETC', 'RETA'].map((to) => ({
      to,
      type: 'PROV-ROLR-CNCL-TX',
      headings: 'INITIATING_REQUEST_ID,MIRN,MIRN_CHECKSUM,PROCESS_START_DATE\r\n',
      rows: `8,${KEY},2027-07-06\r\n`,
    })),
  );
});
