import { beforeEach, expect, test } from 'vitest';
import { AU_REFERENCE, newMirns, postman, reaches } from '../../../support/australia.ts';
import { keepHistory, payloadsIn } from '../../../support/histories.ts';
import { faultsOf } from '../../../support/http.ts';
import { BODIES } from '../../rules/enwave-transfer/support.ts';
import { ownMarket } from '../../support/store.ts';

// Melbourne has no holiday in July or August.

let market;
beforeEach(async () => {
  market = await ownMarket({ at: '2027-07-06T10:00:00+10:00', reference: AU_REFERENCE });
});

const post = (sender, step, body, headers) =>
  market.as(sender).post(`/v1/au/vic/enwave-transfers/${step}`, body, headers);
const caseOf = (id) => market.operator.read(`/v1/cases/${id}`);
const historyOf = async (id) =>
  market.temporal.workflow.getHandle((await caseOf(id)).workflowId).fetchHistory();
const breaches = async (id) =>
  (await caseOf(id)).deadlines.filter(({ status }) => status === 'breached').map(({ type }) => type);

test('a transfer runs by files from notice to completion, and its timers record what is late', async () => {
  const [{ mirn, checksum }] = await newMirns(market, 1, { region: 'vic' });
  const mailboxes = ['RETA', 'RETB', 'NETA', 'META'].map((code) => postman(market.as(code)));
  const upload = (sender, type, headings, ...rows) =>
    market
      .as(sender)
      .upload(
        `${type} RETB NETA 270706 001.csv`,
        [`MIRN,MIRN Checksum,${headings}`, ...rows.map((row) => `${mirn},${checksum},${row}`)].join('\r\n'),
      );
  const notice = () =>
    upload(
      'RETB',
      'NRCTN',
      'Customer Name,Street Name 1,Site Address City,Site Address State,Site Address Postcode,Use Existing Metering,Transfer Type,Special Read Required,Proposed Transfer Date,Consumption History Required',
      'The Occupier,Sandbox,Swan Hill,VIC,3585,Y,ONSITE,Y,27/07/2027,N',
      'The Occupier,Sandbox,Swan Hill,VIC,3585,Y,ONSITE,Y,soon,N',
    );
  const first = await notice();
  expect(first).toMatchObject({ accepted: 1, rejected: 1, errors: [{ line: 3, field: 'proposedDate' }] });
  expect((await notice()).id).toBe(first.id);
  const [{ id }] = await market.operator.all(`/v1/cases?kind=enwave-transfer&subject=${mirn}`);

  await upload(
    'META',
    'MPCTR',
    'Metering Charge,Correction Factor,Meter Location,Annual Consumption GJ',
    'Standard,1.01,Front wall,20.5',
  );
  await market.moveClock('2027-07-21T00:00:00+10:00');
  await expect.poll(() => breaches(id)).toEqual(['DCTR']);
  // Overdue, which is not stuck.
  expect(await caseOf(id)).toMatchObject({ waitingOn: ['NETA'], stuck: null });
  await upload('NETA', 'DCTR', 'Pressure Regime,Network Charge,Load Shedding Category', 'Medium,V,G');
  await market.moveClock('2027-07-27T00:00:00+10:00');
  await expect.poll(() => breaches(id)).toEqual(['DCTR', 'confirmation']);
  await upload('RETB', 'NRCTC', 'Transfer Date', '27/07/2027');
  await market.moveClock('2027-07-28T17:00:00+10:00');
  await expect.poll(() => breaches(id)).toEqual(['DCTR', 'confirmation', 'transferRead']);
  const read = { previousReadDate: '2027-05-27', currentReadDate: '2027-07-27', energy: '4200', type: 'A' };
  await market.as('META').post('/v1/au/vic/register/reads', { reads: [{ mirn, checksum, ...read }] });
  await reaches(market, id, 'COM');

  expect((await market.as('RETB').read(`/v1/au/vic/mirns/${mirn}`)).retailerSince).toBe('2027-07-27');
  const mail = await Promise.all(mailboxes.map((fetch) => fetch()));
  expect(
    mail.map((items) =>
      items
        .map(({ type }) => type)
        .filter((type) => type !== 'BSCMR-RESP')
        .join(' '),
    ),
  ).toEqual([
    'NRCTN CTCOM',
    'CTACK MPCTR MDPCTR DCTR CTACK CTCOM',
    'NRCTN CTACK CTCONF CTCOM',
    'NRCTN CTACK CTCOM',
  ]);
  expect(mail[1][0].text).toMatch(new RegExp(`${mirn},Accepted,${id}.*Refused,,102,3,proposedDate`, 's'));
  const history = await historyOf(id);
  expect(payloadsIn(history).join()).not.toContain('Occupier');
  await keepHistory('enwave-transfer-late-at-every-step', history);
});

test('by JSON, a repeat and an outsider change nothing, and a standing objection terminates', async () => {
  await market.moveClock('2027-07-28T17:00:00+10:00');
  const [site] = await newMirns(market, 1, { region: 'vic' });
  const notice = () =>
    post(
      'RETB',
      'notices',
      { ...site, ...BODIES.NRCTN, proposedDate: '2027-09-01' },
      { 'idempotency-key': 'once' },
    );
  const { status, body } = await notice();
  expect([status, (await notice()).body]).toEqual([201, body]);

  const objection = { ...site, ground: 'DEBT' };
  expect(faultsOf((await post('RETA', 'objections', { ...site, ground: 'WHIM' })).body)).toEqual([
    '102 ground',
  ]);
  expect(faultsOf((await post('RETC', 'objections', objection)).body)).toEqual(['970 mirn']);
  expect((await post('TSOA', 'objections', objection)).status).toBe(403);
  expect((await market.as('RETC').get(`/v1/cases/${body.caseId}`)).status).toBe(404);
  expect((await post('RETA', 'objections', objection)).status).toBe(201);

  // Four weeks from Wednesday 28 July.
  await market.moveClock('2027-08-26T00:00:00+10:00');
  expect((await reaches(market, body.caseId, 'CAN')).facts.cancellation).toBe('objection');
  expect(await market.as('RETA').mail('CTTERM')).toHaveLength(1);
  await keepHistory('enwave-transfer-terminated', await historyOf(body.caseId));
});

test('a worker killed as a notice commits leaves it applied once, with its timers running', async () => {
  await market.moveClock('2027-08-26T00:00:00+10:00');
  const [site] = await newMirns(market, 1, { region: 'vic' });
  await market.stopWorker();
  const died = market.workerDiesAfter('applySiteMessage');
  const answer = post('RETB', 'notices', { ...site, ...BODIES.NRCTN, proposedDate: '2027-09-15' });
  await died;
  await market.startWorker();
  await answer;

  const cases = await market.operator.all(`/v1/cases?subject=${site.mirn}`);
  expect(cases).toHaveLength(1);
  await market.moveClock('2027-09-03T00:00:00+10:00');
  await reaches(market, cases[0].id, 'RSP');
  expect(
    (await market.as('RETA').mail('NRCTN')).filter(({ rows }) => rows[1].includes(site.mirn)),
  ).toHaveLength(1);
});
