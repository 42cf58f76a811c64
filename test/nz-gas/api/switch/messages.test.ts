import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { payloadsIn } from '../../../support/histories.ts';
import { faultsOf } from '../../../support/http.ts';
import { query } from '../../../support/servers.ts';
import { GNT, newSite } from '../../../support/switching.ts';
import { openMarket } from '../../support/store.ts';

let market;
beforeAll(async () => {
  market = await openMarket();
});
afterAll(() => market.close());

const mailAbout = async (code, type, icp) =>
  (await market.as(code).mail(type)).filter(({ rows }) => rows[1].includes(icp));

describe('outcomes', () => {
  test('a GNT, a GAN and a GTN move the ICP from the switch date', async () => {
    const site = await newSite(market);
    const { caseId } = await site.send('RETB', 'gnt', { allocationGroup: 4 });
    expect(await market.as('RETC').read(`/v1/nz/icps/${site.icp}`)).toMatchObject({
      retailer: 'RETA',
      switchInProgress: true,
      switchStage: 'requested',
    });

    expect(await site.send('RETA', 'gan')).toMatchObject({ caseId });
    await site.send('RETA', 'gtn');

    expect(await market.as('RETB').read(`/v1/nz/icps/${site.icp}`)).toMatchObject({
      retailer: 'RETB',
      allocationGroup: '4',
      switchInProgress: false,
    });
    expect(await site.retailer('2027-02-28')).toBe('RETA');
    const completed = await market.as('RETA').read(`/v1/cases/${caseId}`);
    expect(completed).toMatchObject({
      kind: 'nz-switch',
      subject: site.icp,
      stage: 'completed',
      open: false,
    });
    expect(completed.timeline.map(({ type, actor }) => `${type} ${actor}`)).toEqual([
      'GNT RETB',
      'GAN RETA',
      'GTN RETA',
    ]);
    expect(await site.statuses()).toEqual({ GAN: 'met', GTN: 'met', GNW: 'met', GTA: 'met' });
  });

  test('an accepted withdrawal of a completed switch moves the ICP back, and keeps the audit trail', async () => {
    const site = await newSite(market);
    const { caseId } = await site.send('RETB', 'gnt');
    await site.send('RETA', 'gtn');
    await site.send('RETB', 'gnw');
    await site.send('RETA', 'gaw');

    expect(await site.retailer()).toBe('RETA');
    expect((await site.latest()).stage).toBe('withdrawn');
    const { items } = await market.as('RETA').read(`/v1/nz/icps/${site.icp}/events`);
    expect(items.at(-1)).toMatchObject({
      type: 'retailer',
      owner: 'RETB',
      state: 'reversed',
      created: { by: 'RETA', method: 'online', caseId },
      ended: { by: 'RETA', caseId },
    });
  });

  test('a second switch on the same day can be withdrawn to the first one’s retailer', async () => {
    const site = await newSite(market);
    await site.send('RETB', 'gnt');
    await site.send('RETA', 'gtn');
    await site.send('RETC', 'gnt');
    await site.send('RETB', 'gtn');
    expect(await site.retailer()).toBe('RETC');
    await site.send('RETB', 'gnw');
    await site.send('RETC', 'gaw');
    expect(await site.retailer()).toBe('RETB');
  });

  test('a withdrawal rejected before any GAN leaves the case stuck until the old retailer acts', async () => {
    const site = await newSite(market);
    await site.send('RETB', 'gnt');
    await site.send('RETA', 'gnw');
    expect(await site.isIn('stuck')).toBe(false);
    await site.send('RETB', 'gaw', { responseCode: 'R' });

    expect(await site.isIn('stuck')).toBe(true);
    expect((await site.latest()).stuck).toEqual({
      reason: expect.stringContaining('no deadline'),
      mustAct: ['RETA'],
      workflow: false,
    });
    await site.send('RETA', 'gan');
    expect(await site.isIn('stuck')).toBe(false);
  });

  test('a renegotiation opens a completed case again, and its answer closes it', async () => {
    const site = await newSite(market);
    await site.send('RETB', 'gnt');
    await site.send('RETA', 'gtn');
    await site.send('RETB', 'gnc');
    expect(await site.latest()).toMatchObject({
      stage: 'renegotiationRequested',
      open: true,
      waitingOn: ['RETA'],
    });
    await site.send('RETA', 'gac', { responseCode: 'R' });

    expect(await site.latest()).toMatchObject({ stage: 'completed', open: false });
    const [answer] = await mailAbout('RETB', 'RSSWITCHGAC', site.icp);
    expect(answer.rows[1]).toBe(`P,${site.icp},RETA,,D,`);
  });
});

describe('deliveries', () => {
  test('a message is acknowledged to its sender and forwarded to the other party alone', async () => {
    const site = await newSite(market);
    const { messageId } = await site.send('RETB', 'gnt', {
      consumerName: 'Café "Tui", Ltd',
      userReference: 'ref 7',
    });

    const [ack] = await mailAbout('RETB', 'RSACK', site.icp);
    expect(ack.rows[1]).toMatch(
      new RegExp(
        `^DET,01/03/2027,09:\\d\\d:\\d\\d,GNT-${messageId},W,${site.icp},01/03/2027,GNT,000,RETB,ref 7$`,
      ),
    );
    const [forwarded] = await mailAbout('RETA', 'RSSWITCHGNT', site.icp);
    expect(forwarded.name).toMatch(/^GNT2027030109\d{4}\.txt$/);
    expect(forwarded.rows).toEqual([
      expect.stringMatching(/^HDR,RSSWITCHGNT,GREG,RETA,01\/03\/2027,09:\d\d:\d\d,1,$/),
      `P,${site.icp},RETB,,,,,,,,,,S,6,GGRP,"Café ""Tui"", Ltd",,ref 7`,
    ]);
    for (const other of ['RETB', 'RETC', 'NETA', 'META'])
      expect(await mailAbout(other, 'RSSWITCHGNT', site.icp)).toEqual([]);
  });

  test.each(['RETB', 'NETA', 'META'])('a GTN goes to %s', async (recipient) => {
    const site = await newSite(market);
    await site.send('RETB', 'gnt');
    await site.send('RETA', 'gtn');
    const files = await mailAbout(recipient, 'RSSWITCHGTN', site.icp);
    expect(files.map(({ rows }) => rows.slice(1))).toEqual([
      [
        `P,${site.icp},RETA,01/03/2027,24,META,1,`,
        `M,${site.icp},${site.meterIdentifier},FRNT,01/03/2027,2.75,1,`,
        `R,${site.icp},1,5,U,01234,A`,
      ],
    ]);
  });

  test('no customer detail reaches the workflow’s history', async () => {
    const site = await newSite(market);
    await site.send('RETB', 'gnt', { consumerName: 'Private Customer', street: 'Secret Street' });
    const history = await market.temporal.workflow.getHandle((await site.latest()).workflowId).fetchHistory();
    const payloads = payloadsIn(history).join();
    expect(payloads).toContain(site.icp);
    expect(payloads).not.toMatch(/Private|Secret/);
  });
});

describe('refusals', () => {
  test('a malformed message is kept, and its problem lists every fault with a remedy', async () => {
    const sent = {
      icp: '0230994598FDDF2',
      switchType: 'X',
      profileCode: 'GGRP',
      colour: 'red',
      consumerName: 'a\0b',
    };
    const { status, headers, body } = await market.as('RETB').post('/v1/nz/switching/gnt', sent);

    expect([status, headers.get('content-type')]).toEqual([422, 'application/problem+json; charset=utf-8']);
    expect(faultsOf(body).sort()).toEqual([
      '101 allocationGroup',
      '102 consumerName',
      '102 switchType',
      '103 colour',
      '201 icp',
    ]);
    expect(body.errors.find(({ field }) => field === 'switchType').remedy).toBe('Use one of S, SM.');
    const kept = await market.as('RETB').read(`/v1/messages/${body.messageId}`);
    expect([kept.status, JSON.parse(kept.raw)]).toEqual(['refused', sent]);
  });

  test.each([
    ['broken JSON', '{"icp":', 'application/json', 400],
    ['a form', 'icp=1', 'application/x-www-form-urlencoded', 415],
    ['a list', '[]', 'application/json', 422],
    ['null', 'null', 'application/json', 422],
    ['deep nesting', `{"icp":${'['.repeat(100_000)}${']'.repeat(100_000)}}`, 'application/json', 413],
    ['two megabytes', `"${'x'.repeat(2_000_000)}"`, 'application/json', 413],
  ])('%s gets a problem', async (_name, text, type, expected) => {
    const { status, body } = await market
      .as('RETB')
      .post('/v1/nz/switching/gnt', Buffer.from(text), { 'content-type': type });
    expect([status, body.status]).toEqual([expected, expected]);
    expect(body.errors[0].remedy).toBeTruthy();
  });

  test('a message from the wrong retailer changes nothing and is forwarded to nobody', async () => {
    const site = await newSite(market);
    await site.send('RETB', 'gnt');
    const before = await site.latest();

    expect(faultsOf((await site.offer('RETC', 'gan')).body)).toEqual(['311 icp']);
    expect(faultsOf((await site.offer('RETB', 'gtn')).body)).toEqual(['311 icp']);
    expect(faultsOf((await site.offer('RETC', 'gnw')).body)).toEqual(['331 icp']);
    expect((await site.offer('NETA', 'gan')).status).toBe(403);
    expect(await site.latest()).toEqual(before);
    expect(await mailAbout('RETB', 'RSSWITCHGAN', site.icp)).toEqual([]);
  });

  test('an ICP may be written in small letters with a dash', async () => {
    const site = await newSite(market);
    await site.send('RETB', 'gnt', { icp: `${site.icp.slice(0, 12)}-${site.icp.slice(12)}`.toLowerCase() });
    expect((await site.latest()).subject).toBe(site.icp);
  });
});

describe('once only', () => {
  test('of twenty simultaneous GNTs for one ICP, exactly one is accepted', async () => {
    const { icp, cases } = await newSite(market);
    const answers = await Promise.all(
      Array.from({ length: 20 }, (_, index) =>
        market.as(index % 2 ? 'RETB' : 'RETC').post('/v1/nz/switching/gnt', { icp, ...GNT }),
      ),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, ...Array(19).fill(422)]);
    expect(await cases()).toHaveLength(1);
    expect(await mailAbout('RETA', 'RSSWITCHGNT', icp)).toHaveLength(1);
  });

  test('a repeated Idempotency-Key gives the first outcome, even after the workflow has ended', async () => {
    const site = await newSite(market);
    const repeat = (sender, fields) =>
      site.offer(sender, 'gnt', fields, { headers: { 'idempotency-key': site.icp } });
    const [first, racing] = await Promise.all([repeat('RETB'), repeat('RETB')]);
    await site.send('RETA', 'gtn');
    const later = await repeat('RETB');

    expect([first.status, racing.status, later.status]).toEqual([201, 201, 201]);
    expect([racing.body, later.body]).toEqual([first.body, first.body]);
    expect(await site.cases()).toHaveLength(1);
    expect(faultsOf((await repeat('RETB', { allocationGroup: '4' })).body)).toEqual(['106 Idempotency-Key']);
    expect((await repeat('RETC')).body.caseId).not.toBe(first.body.caseId);
  });
});

describe('dry runs', () => {
  const dry = { query: '?dryRun=true' };

  test('one gives the breach it would cause, and records nothing', async () => {
    const site = await newSite(market);
    const { status, body } = await site.offer('RETB', 'gnt', { requestedSwitchDate: '2027-02-24' }, dry);

    expect(status).toBe(200);
    expect(body).toMatchObject({
      accepted: true,
      breaches: [{ type: 'NTD', owedBy: 'RETB', daysOverdue: 3, withinThreshold: false }],
    });
    expect(await site.cases()).toEqual([]);
    expect(await query(market.databaseUrl, 'select id from messages where subject = $1', [site.icp])).toEqual(
      [],
    );
  });

  test('one that would be refused gets the problem that the message would', async () => {
    const site = await newSite(market);
    const [trial, real] = [await site.offer('RETA', 'gan', {}, dry), await site.offer('RETA', 'gan')];
    expect([trial.status, faultsOf(trial.body)]).toEqual([422, ['310 icp']]);
    expect(trial.body.errors).toEqual(real.body.errors);
  });

  test('a misspelt flag is refused, not taken for a real message', async () => {
    const site = await newSite(market);
    expect(faultsOf((await site.offer('RETB', 'gnt', {}, { query: '?dryrun=true' })).body)).toEqual([
      '103 dryrun',
    ]);
    expect(await site.cases()).toEqual([]);
  });
});
