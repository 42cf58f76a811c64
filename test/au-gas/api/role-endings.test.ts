import { readFile } from 'node:fs/promises';
import { beforeEach, expect, test } from 'vitest';
import { AU_REFERENCE, newMirns, postman, sendAseXml, TUESDAY } from '../../support/australia.ts';
import { accepted, actingFor, departing, REASON, refusal } from '../../support/departures.ts';
import { BODIES } from '../rules/enwave-transfer/support.ts';
import { orderRequest } from '../rules/service-request/samples.ts';
import { ownMarket } from '../support/store.ts';

// The clock stays on Tuesday 6 July 2027, and each test's roles end the day before.
const [YESTERDAY, TODAY] = ['2027-07-05', '2027-07-06'];

let market;
let roles;
beforeEach(async () => {
  market = await ownMarket({ at: TUESDAY, reference: AU_REFERENCE });
  roles = departing(market, AU_REFERENCE);
});

const post = (sender, path, body, headers) => market.as(sender).post(`/v1/au/${path}`, body, headers);
const postFor = (code, path, body) => post('operator', path, body, actingFor(code));
const aSite = async (region) => (await newMirns(market, 1, { region }))[0];
const standing = (region, { mirn }) => market.operator.read(`/v1/au/${region}/mirns/${mirn}`);
const request = (region, sender, site, changeReason = '0001', proposedDate = '2027-07-13') =>
  accepted(post(sender, `${region}/transfers/requests`, { ...site, changeReason, proposedDate }));
const notice = (sender, site) =>
  accepted(
    post(sender, 'vic/enwave-transfers/notices', { ...site, ...BODIES.NRCTN, proposedDate: '2027-07-27' }),
  );
const readOf = (site) => ({
  reads: [{ ...site, previousReadDate: '2027-05-06', currentReadDate: TODAY, energy: '4200', type: 'A' }],
});
const flowsTo = async (code, caseId) =>
  (await market.as(code).read(`/v1/cases/${caseId}/deliveries`)).items.map(({ type }) => type);

test.each(['wa', 'sa'])(
  'in %s the operator withdraws a departed user’s request, and the current user is not told who it was',
  async (region) => {
    const site = await aSite(region);
    const { caseId, messageId: requestId } = await request(region, 'RETB', site);
    const path = `${region}/transfers/withdrawals`;
    expect(await refusal(postFor('RETB', path, { requestId }))).toBe('403 182');
    await roles.endRole('RETB', YESTERDAY);
    expect((await roles.caseOf(caseId)).stuck).toMatchObject({ mustAct: ['operator'], departed: ['RETB'] });
    expect([await roles.isStuck(caseId), await roles.isStuck(caseId, 'RETA')]).toEqual([true, false]);
    expect((await roles.caseOf(caseId, 'RETA')).stuck).toBeNull();

    expect(await refusal(post('NETA', path, { requestId }, actingFor('RETB')))).toBe('403 111');
    expect(await refusal(postFor('RETA', path, { requestId }))).toBe('403 182');
    await accepted(postFor('RETB', path, { requestId }));
    expect((await roles.caseOf(caseId)).timeline.map(({ actor }) => actor)).toContain('operator for RETB');
    const seen = await roles.caseOf(caseId, 'RETA');
    expect(seen.stage).toBe('CAN');
    expect(JSON.stringify(seen)).not.toContain('RETB');
    await request(region, 'RETC', site);
  },
);

test('a closed transfer is cancelled to all three parties, and calls off the read that it implied', async () => {
  const site = await aSite('wa');
  const { caseId } = await request('wa', 'RETB', site, '0002');
  const implied = async () =>
    (await market.operator.all(`/v1/cases?subject=${site.mirn}&kind=service-request`))[0];
  await expect.poll(implied).toBeDefined();
  expect((await roles.close(caseId)).stage).toBe('CAN');
  for (const party of ['RETA', 'RETB', 'NETA'])
    expect(await flowsTo(party, caseId)).toContain('TFR-CAN-NOTF');
  await expect.poll(async () => (await implied()).facts.cancellation).toBe('requested');
  await roles.close((await implied()).id);
  expect((await standing('wa', site)).retailer).toBe('RETA');
  await request('wa', 'RETC', site);
});

test('a MIRN leaves a departed retailer by a transfer, on a read that the operator sends for its departed network', async () => {
  const site = await aSite('wa');
  await roles.endRole('RETA', YESTERDAY);
  const { caseId } = await request('wa', 'RETB', site, '0002', TODAY);
  expect((await roles.caseOf(caseId)).stuck).toBeNull();
  await roles.endRole('NETA', YESTERDAY);
  expect((await roles.caseOf(caseId)).stuck.departed).toEqual(['NETA']);
  await accepted(postFor('NETA', 'wa/register/reads', readOf(site)));
  const { stage, timeline } = await roles.caseOf(caseId);
  expect([stage, (await standing('wa', site)).retailer]).toEqual(['COM', 'RETB']);
  expect(timeline).toContainEqual(
    expect.objectContaining({ type: 'actedFor', summary: expect.stringContaining(REASON) }),
  );
});

test('a transfer to a user whose role has ended is cancelled by the read that would have completed it', async () => {
  const site = await aSite('sa');
  const { caseId } = await request('sa', 'RETB', site, '0002', TODAY);
  await roles.endRole('RETB', YESTERDAY);
  await accepted(post('NETA', 'sa/register/reads', readOf(site)));
  expect([(await roles.caseOf(caseId)).stage, (await standing('sa', site)).retailer]).toEqual([
    'CAN',
    'RETA',
  ]);
});

test('the operator gives a departed network’s MIRN to another network', async () => {
  const site = await aSite('wa');
  const change = { ...site, date: TODAY, network: 'NETB', reason: 'The network was sold' };
  expect(await refusal(postFor('NETA', 'wa/register/data-changes', change))).toBe('403 182');
  await roles.endRole('NETA', YESTERDAY);
  await accepted(postFor('NETA', 'wa/register/data-changes', change));
  expect((await standing('wa', site)).network).toBe('NETB');
  expect(await roles.audited()).toContainEqual(
    expect.stringMatching(`^${site.mirn}: Sent DataChange .* for NETA`),
  );
});

test('an Enwave transfer takes a departed provider’s response from the operator, and can be closed', async () => {
  const site = await aSite('vic');
  const { caseId } = await notice('RETB', site);
  await roles.endRole('META', YESTERDAY);
  expect((await roles.caseOf(caseId, 'RETB')).stuck.departed).toEqual(['META']);
  const respond = (code, step, type) =>
    postFor(code, `vic/enwave-transfers/${step}`, { ...site, ...BODIES[type] });
  expect(await refusal(respond('NETA', 'distributor-responses', 'DCTR'))).toBe('403 182');
  await accepted(respond('META', 'metering-responses', 'MPCTR'));
  await accepted(respond('META', 'data-responses', 'MDPCTR'));
  expect(await roles.caseOf(caseId)).toMatchObject({ stuck: null, waitingOn: ['NETA'] });

  expect((await roles.close(caseId)).stage).toBe('CAN');
  for (const party of ['RETA', 'RETB', 'NETA', 'META'])
    expect(await flowsTo(party, caseId)).toContain('CTTERM');
  await notice('RETC', site);
});

test('a change of status whose network has left is completed for it, or closed with the register as it was', async () => {
  const [completed, closed] = await newMirns(market, 2);
  const confirm = async (site) =>
    (
      await accepted(
        post('NETA', 'wa/register/status-changes', { ...site, status: 'Decommissioned', date: TODAY }),
      )
    ).caseId;
  const caseIds = [await confirm(completed), await confirm(closed)];
  await roles.endRole('NETA', YESTERDAY);
  expect(await roles.isStuck(caseIds[0])).toBe(true);
  await accepted(postFor('NETA', 'wa/register/reads', readOf(completed)));
  await roles.close(caseIds[1]);
  expect([(await standing('wa', completed)).status, (await standing('wa', closed)).status]).toEqual([
    'Decommissioned',
    'Commissioned',
  ]);
  expect(await flowsTo('NETA', caseIds[1])).toEqual([expect.stringMatching(/-CAN-NOTF$/)]);
});

test('an order to a departed network is stuck, and is rejected for it or closed', async () => {
  const sites = await newMirns(market, 2);
  await roles.endRole('NETA', YESTERDAY);
  const caseIds = [];
  for (const [index, site] of sites.entries()) {
    await sendAseXml(market, 'RETA', 'SORD', orderRequest(site, 'MRM', `D${index}`), { to: 'NETA' });
    caseIds.push((await market.operator.all(`/v1/cases?subject=${site.mirn}&view=stuck`))[0].id);
  }
  const rejection = { caseId: caseIds[0], code: '3601', explanation: 'The network has ceased' };
  await accepted(postFor('NETA', 'wa/service-requests/rejections', rejection));
  expect((await roles.caseOf(caseIds[0])).stage).toBe('rejected');

  const [retailer, network] = ['RETA', 'NETA'].map((code) => postman(market.as(code)));
  await Promise.all([retailer(), network()]);
  await roles.close(caseIds[1]);
  const told = { type: 'SR-WITHDRAWN', text: expect.stringContaining('In liquidation') };
  expect(await retailer()).toMatchObject([told]);
  expect(await network()).toMatchObject([
    { type: 'SO-REQ', text: expect.stringContaining('"Cancel"') },
    told,
  ]);
});

test('a party whose role has ended cannot act by file either', async () => {
  const site = await aSite('vic');
  const { caseId } = await notice('RETB', site);
  await roles.endRole('RETB', YESTERDAY);
  const withdrawal = `MIRN,MIRN_Checksum\n${site.mirn},${site.checksum}`;
  const send = () => market.as('RETB').upload('NRCTW RETB NETA 060727 001.csv', withdrawal);
  expect([(await send()).errors.map(({ code }) => code), (await roles.caseOf(caseId)).open]).toEqual([
    ['3018'],
    true,
  ]);

  await roles.restoreRoles();
  expect([(await send()).errors, (await roles.caseOf(caseId)).open]).toEqual([[], false]);
});

test('a failed retailer can still send its customer list once its role has ended', async () => {
  await roles.endRole('RETA', YESTERDAY);
  const list = await readFile(new URL('../../../fixtures/au-gas/samples/RETA/T900.csv', import.meta.url));
  expect(await market.as('RETA').upload('T900.csv', list)).toMatchObject({ rejected: 0, errors: [] });
  expect((await market.as('META').upload('T900.csv', list)).accepted).toBe(0);
});
