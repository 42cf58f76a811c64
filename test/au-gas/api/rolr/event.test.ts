import { zipSync } from 'fflate';
import { beforeEach, expect, test } from 'vitest';
import { workflowIdOf } from '../../../../workflows/core/definitions.ts';
import { AU_REFERENCE, newMirns, reaches, TUESDAY } from '../../../support/australia.ts';
import { keepHistory, payloadsIn } from '../../../support/histories.ts';
import { faultsOf } from '../../../support/http.ts';
import { query } from '../../../support/servers.ts';
import { ownMarket } from '../../support/store.ts';

let market;
beforeEach(async () => {
  const gasZones = [
    ...AU_REFERENCE.gasZones,
    { region: 'sa', code: '21021', name: 'Riverland', network: 'NETA', lastResort: 'RETC' },
  ];
  market = await ownMarket({ at: TUESDAY, reference: { ...AU_REFERENCE, gasZones } });
});

const declare = (region, body, headers) => market.operator.post(`/v1/au/${region}/rolr`, body, headers);
const holder = async (region, { mirn }, day) =>
  (await market.operator.read(`/v1/au/${region}/mirns/${mirn}?on=${day}`)).retailer;
const stageOf = async (caseId) => (await market.operator.read(`/v1/cases/${caseId}`)).stage;
const typesFor = async (code, prefix) =>
  (await market.as(code).all('/v1/mailbox'))
    .filter(({ name }) => name.startsWith(prefix))
    .map(({ type }) => type)
    .sort();

/** The rows of a recipient's last file of a type, without the headings. */
const rowsOf = async (code, type) => (await market.as(code).mail(type)).at(-1).rows.slice(1);

async function lodge(region, sender, site, changeReason, proposedDate) {
  const { status, body } = await market
    .as(sender)
    .post(`/v1/au/${region}/transfers/requests`, { ...site, changeReason, proposedDate });
  expect(status, JSON.stringify(body)).toBe(201);
  return body.caseId;
}

function list(sites, name, more = {}) {
  const headings =
    'NMI,NMI_Checksum,Person_Name_Family,Street_Name_1,Site_Address_City,Site_Address_State,Site_Address_Postcode,RoLR';
  const rows = sites.map(({ mirn, checksum }) => [
    mirn,
    checksum,
    name,
    'Listed',
    'Adelaide',
    'SA',
    '5000',
    'LAST',
    ...Object.values(more),
  ]);
  return [[headings, ...Object.keys(more)], ...rows].map((row) => `${row.join()}\r\n`).join('');
}
const FINAL = { 'Average Daily Load': 55, 'Sensitive Load': 'L', Hardship: 'No' };

test('only the operator previews and declares, and a faulty declaration changes nothing', async () => {
  const retailer = market.as('RETB');
  const body = { failed: 'RETA', transferDay: '2027-07-07' };
  expect((await retailer.post('/v1/au/sa/rolr', body)).status).toBe(403);
  expect((await market.as('GICX').post('/v1/au/sa/rolr', body)).status).toBe(403);
  expect((await retailer.get('/v1/au/sa/rolr/preview?failed=RETA&transferDay=2027-07-07')).status).toBe(403);
  expect((await retailer.get('/v1/au/sa/rolr')).status).toBe(403);

  expect(faultsOf((await declare('sa', { failed: 'RETA' })).body)).toEqual(['101 transferDay']);
  const refused = await declare('sa', { failed: 'NETA', transferDay: '2027-07-05' });
  expect(faultsOf(refused.body)).toEqual(['801 failed', '802 transferDay']);
  expect((await market.operator.read('/v1/au/sa/rolr')).items).toEqual([]);
});

test('in WA, small use customers move at once and every transfer is cancelled', async () => {
  const [quiet, leaving] = await newMirns(market, 2);
  const [large] = await newMirns(market, 1, { meterType: 'interval' });
  const transfer = await lodge('wa', 'RETB', leaving, '0001', '2027-07-13');
  const order = async (site, job, number) => {
    const body = { ...site, job, number, preferredDate: '2027-07-08', comments: ['For debt'] };
    return (await market.as('RETA').post('/v1/au/wa/service-requests/orders', body)).body.caseId;
  };
  const orders = [
    await order(quiet, 'DSD', 'A'),
    await order(quiet, 'SDR', 'B'),
    await order(large, 'DSD', 'C'),
  ];

  const { body } = await declare('wa', { failed: 'RETA', transferDay: '2027-07-06' });
  await reaches(market, body.caseId, 'completed');

  expect(await market.operator.read(`/v1/au/wa/rolr/${body.caseId}`)).toMatchObject({
    held: 3,
    moved: 2,
    left: 1,
    cancelled: 1,
  });
  expect(await stageOf(transfer)).toBe('CAN');
  expect(await Promise.all([quiet, leaving, large].map((site) => holder('wa', site, '2027-07-06')))).toEqual([
    'LAST',
    'LAST',
    'RETA',
  ]);
  expect((await rowsOf('NETA', 'PROV-ROLR-TFR')).sort()).toEqual(
    [quiet, leaving].map(({ mirn, checksum }) => `${mirn},${checksum},Commissioned,LAST`),
  );
  expect(await rowsOf('RETB', 'PROV-ROLR-CNCL-TX')).toEqual([
    `${transfer.slice(3)},${leaving.mirn},${leaving.checksum},2027-07-06`,
  ]);
  expect(await rowsOf('LAST', 'PROV-BSD')).toHaveLength(2);
  // A disconnection at a MIRN that has moved is called off. A removal goes ahead.
  expect(await rowsOf('LAST', 'T1050')).toEqual([
    expect.stringMatching(`^${quiet.mirn},${quiet.checksum},DSD,.*,For debt$`),
  ]);
  const cancelling = (id) => market.operator.read(`/v1/cases/${id}`).then(({ facts }) => facts.cancellation);
  await expect.poll(() => Promise.all(orders.map(cancelling))).toEqual(['requested', null, null]);
  expect(faultsOf((await declare('wa', { failed: 'RETA', transferDay: '2027-07-06' })).body)).toEqual([
    '803 failed',
  ]);
});

test('in SA, an event runs from its preview to its files', async () => {
  const [quiet, riverland, leaving, distant, unlisted] = await newMirns(market, 5, { region: 'sa' });
  const [wanted] = await newMirns(market, 1, { region: 'sa', retailer: 'RETB' });
  const rezoned = await market.as('NETA').post('/v1/au/sa/register/data-changes', {
    ...riverland,
    date: '2027-07-12',
    gasZone: '21021',
    reason: 'New boundary',
  });
  expect(rezoned.status, JSON.stringify(rezoned.body)).toBe(201);
  const transfers = [
    await lodge('sa', 'RETB', leaving, '0001', '2027-07-20'),
    await lodge('sa', 'RETB', distant, '0002', '2027-07-23'),
    await lodge('sa', 'RETA', wanted, '0001', '2027-07-20'),
  ];

  const failed = market.as('RETA');
  const listed = [quiet, riverland, leaving, distant];
  const finalName = 'SAGAS_CUSTOMERSITEDETAILSFRB_RETA_LAST_20270706100000.CSV';
  expect(faultsOf(await failed.upload('early.csv', list(listed, 'Too Early', FINAL)))).toEqual(['805 null']);
  await failed.upload(
    'SAGAS_CUSTOMERSITEDETAILSMONTHLY_RETA_REMCO_20270601100000.CSV',
    list([unlisted], 'Last Month'),
  );
  const monthly = await failed.upload(
    'june.zip',
    zipSync({ 'june.csv': Buffer.from(list(listed, 'The Occupier')) }),
  );
  expect(monthly).toMatchObject({ type: 'T900', accepted: 4, warnings: [{ code: '3556' }] });
  expect((await market.as('RETB').get(`/v1/files/${monthly.id}`)).status).toBe(404);

  const body = { failed: 'RETA', transferDay: '2027-07-12' };
  const preview = await market.operator.read(`/v1/au/sa/rolr/preview?${new URLSearchParams(body)}`);
  expect(preview).toMatchObject({
    errors: [],
    held: 5,
    left: 0,
    moves: [
      { lastResort: 'LAST', count: 3 },
      { lastResort: 'RETC', count: 1 },
    ],
    transfers: [{ outcome: 'accelerated' }, { outcome: 'continues' }, { outcome: 'cancelled' }],
    customerList: { rows: 4 },
  });

  const { caseId } = (await declare('sa', body, { 'idempotency-key': 'notice-1' })).body;
  expect((await declare('sa', body, { 'idempotency-key': 'notice-1' })).body.caseId).toBe(caseId);
  expect(faultsOf((await declare('sa', body)).body)).toEqual(['803 failed']);
  const [spare] = await newMirns(market, 1, { region: 'sa', retailer: 'RETB' });
  const suspended = await failed.post('/v1/au/sa/transfers/requests', {
    ...spare,
    changeReason: '0002',
    proposedDate: '2027-07-20',
  });
  expect(faultsOf(suspended.body)).toEqual(['3018 null']);
  await failed.upload(finalName, list(listed, 'The Occupier', FINAL));
  expect(await stageOf(caseId)).toBe('declared');

  await market.moveClock('2027-07-12T00:00:00+09:30');
  await reaches(market, caseId, 'settled');
  expect(await Promise.all(transfers.map(stageOf))).toEqual(['RCO', 'PEN', 'RCA']);
  expect(await holder('sa', quiet, '2027-07-12')).toBe('RETA');

  await market.moveClock('2027-07-12T06:00:00+09:30');
  const { deadlines } = await reaches(market, caseId, 'completed');
  expect(deadlines).toMatchObject([
    { type: 'transferSettlement', status: 'met' },
    { type: 'rolrReports', dueDate: '2027-07-13', status: 'met' },
  ]);
  const holders = (day) => Promise.all([...listed, unlisted, wanted].map((site) => holder('sa', site, day)));
  expect(await holders('2027-07-11')).toEqual(['RETA', 'RETA', 'RETA', 'RETA', 'RETA', 'RETB']);
  expect(await holders('2027-07-12')).toEqual(['LAST', 'RETC', 'RETB', 'LAST', 'LAST', 'RETB']);
  expect((await market.as('LAST').read(`/v1/cases/${transfers[1]}`)).parties.currentUser).toBe('LAST');

  const notices = ['NOT-ROLR', 'NOT-ROLR-TD'];
  expect(await typesFor('LAST', 'SAGAS')).toEqual([
    ...notices,
    'T1000',
    'T1005',
    'T1005-NO-METER',
    'T1010',
    'T1050',
    'T1060',
    'T970',
  ]);
  expect(await typesFor('NETA', 'SAGAS')).toEqual([...notices, 'PROV-ROLR-TFR', 'T1070', 'T980']);
  expect(await typesFor('RETB', 'SAGAS')).toEqual([...notices, 'T1070']);
  const named = async (code, type, column) =>
    Object.fromEntries((await rowsOf(code, type)).map((row) => [row.slice(0, 10), row.split(',')[column]]));
  const occupied = { [quiet.mirn]: 'The Occupier', [distant.mirn]: 'The Occupier' };
  expect(await named('LAST', 'T970', 6)).toEqual({ ...occupied, [unlisted.mirn]: '' });
  expect(await named('LAST', 'T1010', 4)).toEqual(occupied);
  expect(await named('RETC', 'T1010', 4)).toEqual({ [riverland.mirn]: 'The Occupier' });

  // The customers' details reach neither Temporal nor anyone but their parties.
  const history = await market.temporal.workflow
    .getHandle(workflowIdOf(market.store.id, { kind: 'au-rolr', subject: 'sa-RETA' }))
    .fetchHistory();
  expect(payloadsIn(history).join()).toContain(caseId);
  expect(payloadsIn(history).join()).not.toContain('Occupier');
  await keepHistory('au-rolr-declared-ahead', history);
  const { items } = await market.as('GICX').read(`/v1/cases/${caseId}/deliveries`);
  const details = `/v1/cases/${caseId}/deliveries/${items.find(({ type, recipient }) => type === 'T970' && recipient === 'LAST').id}`;
  const statuses = (path, ...codes) =>
    Promise.all(codes.map(async (code) => (await market.as(code).get(path)).status));
  expect(await statuses(details, 'LAST', 'RETC', 'GICX', 'operator')).toEqual([200, 404, 403, 403]);
  expect(await statuses(`/v1/files/${monthly.id}/content`, 'RETA', 'RETB', 'GICX')).toEqual([200, 404, 403]);
  expect((await market.as('RETB').get(`/v1/cases/${caseId}`)).status).toBe(404);

  await failed.upload(finalName, list(listed, 'Customer 12', FINAL));
  expect(await named('RETC', 'T1010', 4)).toEqual({ [riverland.mirn]: 'Customer 12' });
});

test('a deadline that passes while a step keeps failing is a breach at once, and the event still finishes', async () => {
  const [site] = await newMirns(market, 1, { region: 'vic' });
  const alter = (change) => query(market.databaseUrl, `alter table au_rolr_consignments ${change}`);
  await alter('add constraint jammed check (false) not valid');
  await market.moveClock('2027-07-13T10:00:00+10:00');
  const { caseId } = (await declare('vic', { failed: 'RETA', transferDay: '2027-07-13' })).body;
  await reaches(market, caseId, 'settled');

  await market.moveClock('2027-07-15T00:00:00+10:00');
  await expect
    .poll(() => market.operator.read(`/v1/cases/${caseId}`), { timeout: 15_000 })
    .toMatchObject({ stage: 'settled', deadlines: [{ type: 'rolrReports', status: 'breached' }] });

  await alter('drop constraint jammed');
  const { timeline } = await reaches(market, caseId, 'completed');
  expect(timeline.filter(({ type }) => type === 'breach')).toHaveLength(1);
  expect(await holder('vic', site, '2027-07-13')).toBe('LAST');
});
