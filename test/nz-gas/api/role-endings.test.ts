import { beforeEach, expect, test } from 'vitest';
import { readEiep6Rows } from '../../../rules/nz-gas/service-request/read-file.ts';
import { EIEP6_EXAMPLES } from '../../../schemas/nz-gas/service-request/examples.ts';
import { linepack } from '../../support/cli.ts';
import { accepted, actingFor, departing, REASON, refusal } from '../../support/departures.ts';
import { faultsOf } from '../../support/http.ts';
import { REFERENCE } from '../../support/market.ts';
import { newSite } from '../../support/switching.ts';
import { ownMarket } from '../support/store.ts';

// The clock stays on Monday 1 March 2027, and each test's roles end the day before.
const YESTERDAY = '2027-02-28';

let market;
let roles;
beforeEach(async () => {
  market = await ownMarket();
  roles = departing(market, REFERENCE);
});

const asOperator = (site, code, type, fields) =>
  site.offer('operator', type, fields, { headers: actingFor(code) });
const sentTo = async (code, caseId) => {
  const { items } = await market.as(code).read(`/v1/cases/${caseId}/deliveries`);
  const read = ({ id }) => market.as(code).read(`/v1/cases/${caseId}/deliveries/${id}`);
  return (await Promise.all(items.map(read))).join('');
};

test('when the new retailer leaves after its GNT, the operator sends its GAW and the ICP can switch again', async () => {
  const site = await newSite(market);
  const { caseId } = await site.send('RETB', 'gnt');
  await roles.endRole('RETB', YESTERDAY);
  expect(await refusal(site.offer('RETA', 'gtn'))).toMatch(/^422/);
  expect(await site.isIn('stuck')).toBe(true);
  expect((await site.send('RETA', 'gnw')).warnings).toMatchObject([{ code: '185' }]);
  expect((await roles.caseOf(caseId, 'RETA')).stuck).toEqual({
    reason: expect.stringContaining('RETB, whose role has ended'),
    mustAct: ['operator'],
    workflow: false,
    departed: ['RETB'],
  });
  expect(await refusal(site.offer('RETB', 'gaw'))).toBe('403 111');

  expect(await refusal(asOperator(site, 'RETB', 'gan'))).toBe('422 311');
  const { messageId } = await accepted(asOperator(site, 'RETB', 'gaw'));
  const ended = await roles.caseOf(caseId, 'RETA');
  const summary = `Sent GAW as message ${messageId} for RETB, whose role has ended: ${REASON}`;
  expect(ended).toMatchObject({ stage: 'withdrawn', open: false, stuck: null });
  expect(ended.timeline.filter(({ actor }) => actor?.startsWith('operator'))).toMatchObject([
    { actor: 'operator', summary },
    { actor: 'operator for RETB', type: 'GAW', messageId },
  ]);
  for (const company of ['operator', 'RETB'])
    expect(await roles.audited(company)).toContain(`${caseId}: ${summary}`);
  await site.send('RETC', 'gnt');
});

test('only the operator acts for another, with a reason, in an open case, once the role has ended', async () => {
  const [site, idle] = [await newSite(market), await newSite(market)];
  await site.send('RETB', 'gnt');
  const gnw = (sender, headers) => site.offer(sender, 'gnw', {}, { headers });
  expect(await refusal(gnw('operator', actingFor('RETB')))).toBe('403 182');
  await roles.endRole('RETB', YESTERDAY);
  for (const sender of ['RETA', 'RETB', 'GICX'])
    expect(await refusal(gnw(sender, actingFor('RETB')))).toBe('403 111');
  expect(await refusal(gnw('operator'))).toBe('403 111');
  expect(faultsOf((await gnw('operator', { 'linepack-acting-for': 'RETB' })).body)).toEqual([
    '101 linepack-reason',
  ]);
  expect(await refusal(gnw('operator', actingFor('NOPE')))).toBe('422 107');
  expect(await refusal(gnw('operator', actingFor('NETA')))).toBe('422 184');
  expect(await refusal(asOperator(idle, 'RETB', 'gnw'))).toBe('422 184');
  expect(await refusal(asOperator(idle, 'RETB', 'gnt'))).toBe('403 183');
  expect(await refusal(market.operator.get('/v1/mailbox', actingFor('RETB')))).toBe('403 183');

  // As curl sends it: UTF-8, not encoded.
  const reason = Buffer.from('Kōwhai has 0% left').toString('latin1');
  const headers = { 'linepack-acting-for': 'RETB', 'linepack-reason': reason, 'idempotency-key': site.icp };
  const { messageId } = await accepted(gnw('operator', headers));
  expect((await accepted(gnw('operator', headers))).messageId).toBe(messageId);
  expect((await site.latest()).timeline.filter(({ type }) => type === 'actedFor')).toMatchObject([
    { summary: expect.stringMatching(/: Kōwhai has 0% left$/) },
  ]);
});

test('a GNT for an ICP of a departed retailer is warned of, and completed by the operator’s GTN', async () => {
  const site = await newSite(market);
  await roles.endRole('RETA', YESTERDAY);
  expect((await site.send('RETB', 'gnt')).warnings).toMatchObject([{ code: '185' }]);
  expect((await site.latest()).stuck.departed).toEqual(['RETA']);
  await accepted(asOperator(site, 'RETA', 'gtn'));
  expect([await site.retailer(), (await site.latest()).open]).toEqual(['RETB', false]);
});

test('such a GNT gives way to the operator’s own change of retailer, which no other switch does', async () => {
  const site = await newSite(market);
  await site.send('RETB', 'gnt');
  const values = { retailer: 'RETC', allocationGroup: '6', profileCode: 'GGRP', meterOwner: 'META' };
  const events = [{ type: 'retailer', eventDate: '2027-03-01', owner: 'RETC', values }];
  const move = () => market.operator.post(`/v1/nz/icps/${site.icp}/events`, { events });
  expect(await refusal(move())).toBe('422 212');
  await roles.endRole('RETA', YESTERDAY);
  expect((await move()).status).toBeLessThan(300);
  await expect.poll(async () => (await site.latest()).stage).toBe('withdrawn');
  expect(await site.retailer()).toBe('RETC');
  await site.send('RETB', 'gnt');
  expect((await site.latest()).parties.oldRetailer).toBe('RETC');
});

test.each([
  ['requested', [], 'withdrawn', 'RETA', 'A'],
  ['accepted', ['RETA gan'], 'withdrawn', 'RETA', 'A'],
  ['being withdrawn', ['RETA gan', 'RETB gnw'], 'withdrawn', 'RETA', 'A'],
  ['with no deadline', ['RETB gnw', 'RETA gaw R'], 'withdrawn', 'RETA', 'A'],
  ['completed and being withdrawn', ['RETA gtn', 'RETA gnw'], 'completed', 'RETB', 'R'],
  ['completed with its reading disputed', ['RETA gtn', 'RETB gnc'], 'completed', 'RETB', '01/03/2027,D'],
])('a switch that is %s can be closed', async (_, steps, stage, retailer, answer) => {
  const site = await newSite(market);
  const { caseId } = await site.send('RETB', 'gnt');
  for (const [sender, type, responseCode] of steps.map((step) => step.split(' ')))
    await site.send(sender, type, responseCode && { responseCode });
  expect((await roles.close(caseId)).stage).toBe(stage);
  expect(await site.retailer()).toBe(retailer);
  for (const party of ['RETA', 'RETB']) {
    const mail = await sentTo(party, caseId);
    expect(mail).toContain(`P,${site.icp},GREG,${answer},Closed by the operator`);
    expect(mail).toContain(`DET,C,${caseId},${site.icp},,,,"${REASON}"`);
  }
  expect(await roles.audited()).toContainEqual(
    expect.stringMatching(`^${caseId}: Ordered it closed.*${REASON}`),
  );
  expect(await refusal(market.operator.post(`/v1/cases/${caseId}/close`, { reason: 'Again' }))).toBe(
    '422 180',
  );
  await site.send('RETC', 'gnt');
});

test('only the operator closes a case, with a reason, and of two orders at once one is refused', async () => {
  const { caseId } = await (await newSite(market)).send('RETB', 'gnt');
  const close = (sender, body, id = caseId) => market.as(sender).post(`/v1/cases/${id}/close`, body);
  for (const sender of ['RETA', 'RETB', 'GICX'])
    expect(await refusal(close(sender, { reason: 'Mine' }))).toBe('403 111');
  expect(await refusal(close('operator', {}))).toBe('422 101');
  expect(await refusal(close('operator', { reason: '  ' }))).toMatch(/^422/);
  expect(await refusal(close('operator', { reason: 'Lost' }, 'SW-0'))).toBe('404 112');
  const both = await Promise.all(['One', 'Two'].map((reason) => close('operator', { reason })));
  expect(both.map(({ status }) => status).sort()).toEqual([200, 422]);
  expect((await roles.caseOf(caseId)).timeline.filter(({ type }) => type === 'closed')).toHaveLength(1);
});

test('the command closes a case', async () => {
  const { caseId } = await (await newSite(market)).send('RETB', 'gnt');
  const cases = (...args) =>
    linepack(['cases', ...args, '--url', market.url, '--token', market.tokens.operator]);
  expect((await cases(caseId, '--close', 'Sent in error')).stdout).toMatch(
    /withdrawn.*Closed by the operator: Sent in error/s,
  );
  expect(await cases('--close', 'Which?')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Name the case'),
  });
});

test.each([
  ['SVFAULT', 'RESFLT', 'NETA'],
  ['SVREQST', 'SVUPDATE', 'META'],
])('an %s to a provider that leaves is answered for it, or closed', async (asks, answers, provider) => {
  const [first, second] = await market.newIcps(2);
  const send = (sender, type, fields, headers) =>
    market
      .as(sender)
      .post(`/v1/nz/service-requests/${type.toLowerCase()}`, { ...EIEP6_EXAMPLES[type], ...fields }, headers);
  const raise = ({ icp }, number) => accepted(send('RETA', asks, { icp, number }));
  const [answered, closed] = [await raise(first, 'N1'), await raise(second, 'N2')];
  await roles.endRole(provider, YESTERDAY);
  expect((await roles.caseOf(answered.caseId)).stuck).toMatchObject({
    mustAct: ['operator'],
    departed: [provider],
  });
  expect(await refusal(send('RETA', asks, { icp: first.icp, number: 'N3' }))).toMatch(/^422/);

  const update = {
    icp: first.icp,
    number: 'N1',
    status: 'CN',
    closureCode: undefined,
    additionalInformation: 'Ceased',
  };
  expect(await refusal(send('RETA', answers, update, actingFor(provider)))).toBe('403 111');
  await accepted(send('operator', answers, update, actingFor(provider)));
  expect((await roles.caseOf(answered.caseId)).stage).toBe('cancelled');

  expect((await roles.close(closed.caseId)).stage).toBe('cancelled');
  expect(await sentTo('RETA', closed.caseId)).toMatch(
    new RegExp(`HDR,${answers},.*,GREG,${provider},.*,N2,.*,CN,`),
  );
  expect(await sentTo(provider, closed.caseId)).toMatch(new RegExp(`HDR,${asks},.*,GREG,RETA,.*,N2,CCL,`));

  // Each is a file that its recipient's own parser would take from the other party.
  for (const [type, from, to] of [
    [answers, provider, 'RETA'],
    [asks, 'RETA', provider],
  ]) {
    const { name, rows } = (await market.as(to).mail(type)).at(-1);
    const sender = { code: from, roles: ['retailer', 'distributor'] };
    const read = rows.map((raw, index) => ({
      line: index + 1,
      recordType: raw.slice(0, 3),
      raw,
      cells: raw.split(','),
    }));
    const { faults, messages } = readEiep6Rows(read, name, sender);
    expect([...faults, ...messages.flatMap((each) => each.faults ?? [])]).toEqual([]);
  }

  const { items } = await market.operator.read(`/v1/cases/${closed.caseId}/deliveries`);
  const seen = await Promise.all(
    [
      `messages/${closed.messageId}`,
      ...items.map(({ id }) => `cases/${closed.caseId}/deliveries/${id}`),
    ].flatMap((path) =>
      [{}, actingFor(provider)].map((headers) => market.operator.get(`/v1/${path}`, headers)),
    ),
  );
  expect(JSON.stringify(seen)).not.toContain('Occupier');
});

test.each(['/v1/cases', '/v1/cases.csv'])(
  '%s refuses an unknown kind or party, and gives the valid ones',
  async (path) => {
    const [kind, party] = [
      await market.operator.get(`${path}?kind=switch`),
      await market.operator.get(`${path}?party=RETX`),
    ];
    expect([kind.status, party.status]).toEqual([422, 422]);
    expect(kind.body.errors).toMatchObject([
      { field: 'kind', remedy: expect.stringMatching(/^Use one of (?!.*sawa-transfer).*nz-switch/) },
    ]);
    expect(party.body.errors).toMatchObject([
      { field: 'party', remedy: expect.stringContaining('RETA, RETB, RETC') },
    ]);
  },
);

test('the operator’s retailer event takes with it the departed retailer’s later events', async () => {
  const { icp } = await newSite(market);
  const path = `/v1/nz/icps/${icp}`;
  const values = (retailer, allocationGroup) => ({
    retailer,
    allocationGroup,
    profileCode: 'GGRP',
    meterOwner: 'META',
  });
  const enter = (...events) => accepted(market.operator.post(`${path}/events`, { events }));
  await enter(
    { type: 'retailer', eventDate: '2027-02-25', owner: 'RETA', values: values('RETA', '4') },
    {
      type: 'status',
      eventDate: '2027-02-26',
      owner: 'RETA',
      values: { status: 'INACT', connectionStatus: 'GNM' },
    },
  );
  await roles.endRole('RETA', YESTERDAY);
  await enter({ type: 'retailer', eventDate: '2027-02-22', owner: 'RETB', values: values('RETB', '6') });
  expect(await market.operator.read(path)).toMatchObject({ retailer: 'RETB', status: 'ACTC' });
});
