import { beforeEach, expect, test } from 'vitest';
import {
  AU_REFERENCE,
  aseXml,
  changeRequest,
  meterData,
  newMirns,
  postman,
  sendAseXml,
  TUESDAY,
  textOf,
} from '../../../support/australia.ts';
import { faultsOf } from '../../../support/http.ts';
import { ownMarket } from '../../support/store.ts';

let market;
beforeEach(async () => {
  const gateways = [{ region: 'wa', participant: 'RETC', release: 'r38' }];
  market = await ownMarket({ at: TUESDAY, reference: { ...AU_REFERENCE, gateways } });
});

const post = (from, path, body, headers) => market.as(from).post(`/v1/au/wa/${path}`, body, headers);
const readOf = (site, previousReadDate, currentReadDate) => ({
  ...site,
  previousReadDate,
  currentReadDate,
  energy: '900',
  type: 'A',
});
const attributesOf = (xml, ...names) => names.map((name) => new RegExp(` ${name}="([^"]*)"`).exec(xml)?.[1]);
const moveIn = (site) => ({ ...site, changeReason: '0002', proposedDate: '2027-07-06' });

const mailbox = (code) => postman(market.as(code));

test('a site is connected, moves and is amended as JSON, and each party reads only its own part', async () => {
  const site = { mirn: '5600012357', checksum: 9 };
  const steps = [
    [
      'NETA',
      'register/connections',
      {
        ...site,
        transmissionZone: '11',
        heatingValueZone: '061',
        retailer: 'RETA',
        meterType: 'Basic',
        annualConsumption: '20000',
        date: '2027-06-01',
      },
    ],
    ['RETB', 'transfers/requests', moveIn(site)],
    ['NETA', 'register/reads', { reads: [readOf(site, '2027-06-01', '2027-07-06')] }],
  ];
  for (const step of steps) expect(await post(...step)).toMatchObject({ status: 201 });
  const path = `/v1/au/wa/mirns/${site.mirn}`;
  const wrong = (from) => post(from, `mirns/${site.mirn}/wrong-transfer`, { transferDay: '2027-07-06' });
  expect([(await wrong('RETA')).status, (await wrong('RETB')).body]).toEqual([404, { retailer: 'RETA' }]);

  const { recordedAt } = await market.operator.read(path);
  await post('NETA', 'register/data-changes', {
    ...site,
    date: '2027-06-21',
    reason: 'Survey',
    meterType: 'Interval',
  });
  expect((await market.operator.read(`${path}?asAt=${recordedAt}`)).meterType).toBe('Basic');

  const csv = async (code, from) => (await market.as(code).read(from)).trimEnd().split('\r\n');
  expect(await csv('RETB', '/v1/au/wa/mirns?format=csv&q=560')).toEqual([
    'MIRN,MIRN_CHECKSUM,MIRN_STATUS,MIRN_COMMISSIONED_DATE,USER_GBO_ID,CU_EFFECTIVE_DATE,ROLR_ID,NETOP_GBO_ID,METER_TYPE,TRANSMISSION_ZONE,HV_ZONE,SMALL_CUSTOMER,NON_TEMP_SENSITIVE_BASELOAD,TEMP_SENSITIVE_HEATING_RATE,LAST_MODIFICATION_DATE,PARTICIPANT_LAST_CHANGE,DATA_GENERATION_DATE',
    '5600012357,9,Commissioned,2027-06-01,RETB,2027-07-06,LAST,NETA,I,11,061,N,,,2027-07-06,NETA,2027-07-06',
  ]);
  expect(await csv('RETA', '/v1/au/wa/mirns?format=csv&q=560')).toHaveLength(1);
  expect(await csv('RETA', `${path}/history?format=csv&from=2027-06-10`)).toEqual([
    'MIRN,MIRN_CHECKSUM,MIRN_STATUS,MIRN_COMMISSIONED_DATE,START_DATE,END_DATE,USER_GBO_ID,ROLR_ID,NETOP_GBO_ID,METER_TYPE,TRANSMISSION_ZONE,HV_ZONE,SMALL_CUSTOMER,NON_TEMP_SENSITIVE_BASELOAD,TEMP_SENSITIVE_HEATING_RATE,LAST_MODIFICATION_DATE,PARTICIPANT_LAST_CHANGE,RECORD_EFFECTIVE_FROM_DATE,DATA_GENERATION_DATE',
    '5600012357,9,Commissioned,2027-06-01,2027-06-10,2027-06-20,RETA,LAST,NETA,B,11,061,Y,,,2027-06-01,NETA,2027-06-01,2027-07-06',
    '5600012357,9,Commissioned,2027-06-01,2027-06-21,2027-07-05,RETA,LAST,NETA,I,11,061,N,,,2027-06-21,NETA,2027-06-21,2027-07-06',
  ]);

  const statusFor = async (code, from = path) => (await market.as(code).get(from)).status;
  expect(
    await Promise.all(['RETB', 'NETA', 'RETA', 'RETC', 'NETB', 'META'].map((code) => statusFor(code))),
  ).toEqual([200, 200, 404, 404, 404, 403]);
  expect([
    await statusFor('RETB', `${path}?on=2027-07-05`),
    await statusFor('RETB', path.replace('wa', 'sa')),
  ]).toEqual([404, 404]);
  const reads = async (code) => (await market.as(code).read(`${path}/reads`)).items.length;
  expect([await reads('RETA'), await reads('RETB')]).toEqual([1, 0]);
});

test('a repeated transaction gets its first answer again, in the sender’s release, and is not applied twice', async () => {
  const [site, other] = await newMirns(market, 2);
  const [collect, collectCurrent] = [mailbox('RETC'), mailbox('RETA')];
  const bodies = [changeRequest(site, '0001', '2027-07-13'), changeRequest(other, '0001', '2027-07-07')];
  const answers = async () => {
    await sendAseXml(market, 'RETC', 'CATS', bodies, { ids: ['T-1', 'T-2'] });
    const mail = await collect();
    for (const { text } of mail) expect(text).toContain('"urn:aseXML:r38"');
    return mail
      .map(({ type, text }) => [
        type,
        ...attributesOf(text, 'initiatingTransactionID', 'status', 'receiptID'),
        textOf(text, 'Code'),
        ...attributesOf(text, 'duplicate'),
      ])
      .sort();
  };
  const first = await answers();
  expect(first).toEqual([
    ['TACK', 'T-1', 'Accept', expect.any(String), undefined, 'No'],
    ['TACK', 'T-2', 'Reject', expect.any(String), '3002', 'No'],
    ['TFR-NOTF-IU', 'T-1', undefined, undefined, '0', undefined],
  ]);
  expect(await answers()).toEqual(first.slice(0, 2).map((answer) => answer.with(-1, 'Yes')));
  expect(await collectCurrent()).toHaveLength(1);

  // An id is unique only to its sender.
  const anothers = await sendAseXml(market, 'RETB', 'CATS', changeRequest(other, '0001', '2027-07-13'), {
    ids: ['T-1'],
  });
  expect([anothers.accepted, (await collectCurrent()).length]).toEqual([1, 1]);
});

test('meter data is answered row by row, and once however often it is sent', async () => {
  const [site] = await newMirns(market, 1);
  const collect = mailbox('NETA');
  const body = meterData(
    [site, '2027-04-01', '2027-06-01', 10, 'A'],
    [site, '2027-06-02', '2027-07-01', 20, 'A'],
    [site, '2027-06-01', '2027-07-01', 30, 'X'],
    [site, '2027-06-01', '2027-07-01', 40, 'E'],
  );
  for (const _ of [1, 2]) await sendAseXml(market, 'NETA', 'MDMT', body, { ids: ['M-1'] });
  const mail = await collect();
  expect(mail.map(({ type, text }) => [type, ...attributesOf(text, 'status', 'duplicate')])).toEqual([
    ['TACK', 'Accept', 'No'],
    ['BSCMR-RESP', undefined, undefined],
    ['TACK', 'Accept', 'Yes'],
  ]);
  expect([textOf(mail[1].text, 'AcceptedCount'), mail[1].text.match(/\d+(?=<\/Code>)/g)]).toEqual([
    '2',
    ['3204', '3208'],
  ]);
  const { items } = await market.as('RETA').read(`/v1/au/wa/mirns/${site.mirn}/reads`);
  expect(items.map(({ energy }) => energy)).toEqual(['10', '40']);
});

test('an unreadable message has a file status and no acknowledgement', async () => {
  const [site] = await newMirns(market, 1);
  const collect = mailbox('RETB');
  const text = aseXml('RETB', 'CATS', changeRequest(site, '0001', '2027-07-13')).replace(
    '\n',
    '\n<!DOCTYPE a>',
  );
  expect(await market.as('RETB').upload('DTD.XML', text)).toMatchObject({
    accepted: 0,
    errors: [{ line: 2 }],
  });
  expect(await collect()).toEqual([]);
});

test('a JSON request is taken once for its key, and the wrong participant can neither act on it nor see it', async () => {
  const [site] = await newMirns(market, 1);
  const lodge = () =>
    post(
      'RETB',
      'transfers/requests',
      { ...site, changeReason: '0001', proposedDate: '2027-07-13' },
      { 'idempotency-key': 'once' },
    );
  const [{ body }, again] = [await lodge(), await lodge()];
  expect(again.body).toMatchObject({ messageId: body.messageId, caseId: body.caseId });
  const requestId = body.messageId;
  const objection = { requestId, role: 'NO', objectionCode: 'DECLINED' };

  const refusals = [
    await post('RETC', 'transfers/withdrawals', { requestId }),
    await post('NETB', 'transfers/objections', objection),
    await post('NETB', 'register/status-changes', { ...site, status: 'Deregistered', date: '2027-07-06' }),
    await post('NETB', 'register/reads', { reads: [readOf(site, '2027-06-01', '2027-07-06')] }),
    await post('RETB', 'transfers/withdrawals', { requestId: '9999999999' }),
    await market.as('RETB').post('/v1/au/sa/transfers/withdrawals', { requestId }),
  ];
  expect(refusals.map((each) => faultsOf(each.body).join())).toEqual([
    '3026 requestId',
    '3013 requestId',
    '3013 mirn',
    '3209 reads[0].mirn',
    '3007 requestId',
    '3007 requestId',
  ]);
  expect(JSON.stringify(refusals[0].body)).not.toContain(site.mirn);
  expect((await post('RETA', 'register/status-changes', {})).status).toBe(403);
  expect((await market.as('RETC').get(`/v1/cases/${body.caseId}`)).status).toBe(404);
  const statusFor = async (code) => (await market.as(code).get(`/v1/messages/${requestId}`)).status;
  expect([await statusFor('RETB'), await statusFor('RETA')]).toEqual([200, 404]);

  const objectionId = (await post('NETA', 'transfers/objections', objection)).body.messageId;
  await post('NETA', 'transfers/objection-withdrawals', { ...objection, objectionId });
  await post('RETA', 'transfers/alerts', {
    requestId,
    role: 'USER',
    roleStatus: 'C',
    participant: 'RETA',
    events: [{ code: '3333' }],
  });
  await post('RETB', 'transfers/withdrawals', { requestId });
  const { timeline } = await market.operator.read(`/v1/cases/${body.caseId}`);
  expect(timeline.map(({ type }) => type)).toEqual([
    'request',
    'REQ',
    'objection',
    'objectionWithdrawal',
    'alert',
    'withdrawal',
    'CAN',
  ]);
  for (const path of [`/v1/cases/${body.caseId}`, '/v1/cases'])
    expect(JSON.stringify(await market.as('RETA').read(path))).not.toContain('RETB');
});

test('a copy that arrives while the first is still in progress is dropped without a word', async () => {
  const [site] = await newMirns(market, 1);
  const collect = mailbox('RETB');
  const request = changeRequest(site, '0001', '2027-07-13');
  await sendAseXml(market, 'RETB', 'CATS', [request, request], { ids: ['TWICE', 'TWICE'] });
  expect((await collect()).map(({ type }) => type)).toEqual(['TACK', 'TFR-NOTF-IU']);
});
