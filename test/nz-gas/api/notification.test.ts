import { beforeEach, expect, test } from 'vitest';
import { actAs, setPreferences } from '../../../client/index.ts';
import { notifyOfChanges } from '../../../client/nz-gas/pollers/notify.ts';
import { faultsOf } from '../../support/http.ts';
import { query } from '../../support/servers.ts';
import { step } from '../../support/step.ts';
import { newSite } from '../../support/switching.ts';
import { ownMarket } from '../support/store.ts';

let market;
beforeEach(async () => {
  market = await ownMarket();
});

const pathOf = (code) => `/v1/companies/${code}/nz/preferences`;
async function prefer(code, what, body) {
  expect((await market.operator.put(`${pathOf(code)}/${what}`, body)).status).toBe(200);
}

async function trail(icp) {
  const read = () => market.as('RETC').read(`/v1/nz/icps/${icp}/notifications`);
  await expect.poll(async () => (await read()).pending).toBe(false);
  return (await read()).items;
}

const notified = async (code, icp) =>
  (await market.as(code).mail('RSNOTIFY')).flatMap(({ rows }) => rows.filter((row) => row.includes(icp)));

async function reprice(icp, eventDate, networkPriceCategory = 'DOA') {
  const event = { type: 'pricing', eventDate, owner: 'NETA', values: { networkPriceCategory } };
  const { status, body } = await market.operator.post(`/v1/nz/icps/${icp}/events`, { events: [event] });
  expect(status, JSON.stringify(body)).toBe(201);
}

async function resend(code, what, request) {
  const { status, body } = await market.as(code).post(`/v1/nz/resend/${what}`, request);
  expect(status, JSON.stringify(body)).toBe(201);
  const rows = (await market.as(code).read(`/v1/mailbox/${body.id}`)).trimEnd().split('\r\n');
  return { ...body, rows: rows.map((row) => row.split(',')) };
}
const MONDAY = { from: '2027-03-01', to: '2027-03-01' };

test('a Monday’s mail is sent as each participant prefers, and sent again on Tuesday', async () => {
  let switched;
  let sites;

  await step('a switch, a change in its withdrawal and the withdrawal are told to all owners', async () => {
    switched = await newSite(market);
    const { icp } = switched;
    await switched.send('RETB', 'gnt');
    expect(await trail(icp)).toEqual([]);
    await switched.send('RETA', 'gtn');
    await switched.send('RETB', 'gnw');
    await reprice(icp, '2027-03-01');
    await switched.send('RETA', 'gaw');

    const items = await trail(icp);
    for (const code of ['RETA', 'RETB', 'NETA', 'META']) {
      expect((await notified(code, icp)).map((row) => row.replace(/,+/g, ' ').trim())).toEqual([
        `DET 01/03/2027 ${icp} A RET-7 RETB 6 GGRP META`,
        `DET 01/03/2027 ${icp} A S PRI-8 DOA`,
        `DET 01/03/2027 ${icp} R RET-7 RETB 6 GGRP META`,
      ]);
    }
    expect(await notified('RETC', icp)).toEqual([]);
    const { name, sentAt } = (await market.as('NETA').mail('RSNOTIFY')).at(-1);
    expect(items).toHaveLength(12);
    expect(items.findLast(({ recipient }) => recipient === 'NETA')).toMatchObject({
      eventNumber: 7,
      notificationType: 'R',
      fileName: name,
      sentAt,
    });
  });

  await step('a participant sees its own acknowledgements about an ICP', async () => {
    const seen = (code) => market.as(code).all(`/v1/nz/icps/${switched.icp}/acknowledgements?limit=1`);
    const [gnw, gnt] = (await market.as('RETB').mail('RSACK')).reverse();
    expect(await seen('RETB')).toMatchObject([
      { action: 'GNW', result: '000', requestMode: 'W', processedOn: '2027-03-01', fileName: gnw.name },
      { action: 'GNT', submittedBy: 'RETB', fileName: gnt.name },
    ]);
    expect(await seen('RETC')).toEqual([]);
  });

  await step('only a company’s supervisor, or the operator’s, sets the preferences it may', async () => {
    const old = { fileVersion: 'old' };
    const user = { name: 'A desk', logon: 'desk', company: 'RETC', rights: ['supervisor'] };
    const supervisor = { ...(await actAs(market.engine, 'RETC')), user };
    await expect(setPreferences(supervisor, 'RETA', old)).rejects.toMatchObject({ reason: 'forbidden' });
    expect(await setPreferences(supervisor, 'RETC', old)).toMatchObject(old);
    expect((await market.operator.all('/v1/companies/RETC/audit'))[0]).toMatchObject({
      by: 'A desk (desk at RETC)',
      action: 'Chose the old file version',
    });

    expect((await market.as('RETA').put(`${pathOf('RETA')}/file-version`, old)).status).toBe(403);
    expect((await market.as('RETB').get(pathOf('RETA'))).status).toBe(403);
    expect(await market.as('NETA').read(pathOf('NETA'))).toMatchObject({
      fileVersion: 'new',
      optional: { distributor: ['retailer', 'metering'] },
    });
    const refusal = async (code, what, body) =>
      faultsOf((await market.operator.put(`${pathOf(code)}/${what}`, body)).body);
    const declined = { distributor: ['metering', 'pricing'], meterOwner: ['status'] };
    expect(await refusal('NETA', 'notifications', { declined })).toEqual([
      '280 declined.distributor[1]',
      '281 declined.meterOwner',
    ]);
    expect(await refusal('TSOA', 'file-version', old)).toEqual(['281 null']);
    expect(await refusal('RETA', 'switch-delivery', { times: ['24:00'] })).toEqual(['102 times[0]']);
  });

  await step('a declined notification is not sent, and the old version is shorter', async () => {
    const [{ icp }] = await market.newIcps(1, 'RETC');
    await prefer('META', 'notifications', { declined: { meterOwner: ['pricing'] } });
    await reprice(icp, '2027-02-01');
    await trail(icp);
    const widths = async (code) => (await notified(code, icp)).map((row) => row.split(',').length);
    expect([await widths('META'), await widths('RETC'), await widths('NETA')]).toEqual([[], [54], [60]]);
  });

  await step('timed and overnight mail is held, and comes at its times when the clock jumps', async () => {
    await prefer('RETA', 'switch-delivery', { times: ['15:00', '11:00'], bySender: true });
    await prefer('NETA', 'switch-delivery', { times: ['00:00'] });
    await prefer('RETB', 'overnight', { acknowledgements: true, notifications: true });
    const marks = {};
    for (const code of ['RETA', 'RETB', 'NETA'])
      marks[code] = (await market.as(code).all('/v1/mailbox')).at(-1).id;
    const since = async (code, type) =>
      (await market.as(code).mail(type)).filter(({ id }) => +id > +marks[code]);
    const brief = async (code, type) =>
      (await since(code, type)).map(({ name, rows }) =>
        [name, rows[0].split(',')[6], rows.length - 1].join(' '),
      );

    sites = [await newSite(market), await newSite(market), await newSite(market)];
    for (const [index, sender] of ['RETB', 'RETC', 'RETB'].entries()) await sites[index].send(sender, 'gnt');
    for (const site of [sites[0], sites[2]]) await site.send('RETA', 'gtn');
    const toRetb = async () => (await trail(sites[2].icp)).find(({ recipient }) => recipient === 'RETB');
    expect(await toRetb()).toMatchObject({ fileName: null, sentAt: null });
    const held = [
      ['RETA', 'RSSWITCHGNT'],
      ['NETA', 'RSSWITCHGTN'],
      ['RETB', 'RSACK'],
      ['RETB', 'RSNOTIFY'],
    ];
    for (const [code, type] of held) expect(await since(code, type)).toEqual([]);
    expect(await since('RETB', 'RSSWITCHGTN')).toHaveLength(2);
    const [{ id: caseId }] = await sites[1].cases();
    const toReta = async () =>
      (await market.as('RETA').all(`/v1/cases/${caseId}/deliveries`))
        .filter(({ type }) => type === 'RSSWITCHGNT')
        .map(({ name }) => name);
    expect(await toReta()).toEqual([]);

    await market.moveClock('2027-03-02T08:00:00+13:00');
    expect(await Promise.all(held.map(([code, type]) => brief(code, type)))).toEqual([
      ['GNT20270301110000.txt 2 2', 'GNT20270301110001.txt 1 1'],
      ['GTN20270302000000.txt 6 6'],
      ['ACK20270302000000.txt 2 2'],
      ['NOT20270302000000.txt 2 2'],
    ]);
    expect(await toReta()).toEqual(['GNT20270301110001.txt']);
    const [{ rows }] = await since('RETA', 'RSSWITCHGNT');
    expect(rows.slice(1).map((row) => row.split(',')[1])).toEqual([sites[0].icp, sites[2].icp]);
    expect(await toRetb()).toMatchObject({
      fileName: 'NOT20270302000000.txt',
      sentAt: '2027-03-01T11:00:00.000Z',
    });
  });

  await step('a change of preference lets go of what is held', async () => {
    await sites[1].send('RETC', 'gnw');
    expect(await market.as('RETA').mail('RSSWITCHGNW')).toHaveLength(1);
    await prefer('RETA', 'switch-delivery', { times: ['18:00'] });
    expect((await market.as('RETA').mail('RSSWITCHGNW'))[1].rows[1]).toContain(sites[1].icp);
  });

  await step('a period’s switch messages are sent again at once, in one file, each once', async () => {
    const gnts = [switched, ...sites].map(({ icp }) => icp);
    const ofType = await resend('RETA', 'switch-messages', { ...MONDAY, type: 'GNT' });
    expect(ofType.rows.map((cells) => cells[1])).toEqual(['RSSWITCHGNT', ...gnts]);

    const all = await resend('RETA', 'switch-messages', MONDAY);
    const headers = all.rows.filter(([type]) => type === 'HDR').map((cells) => cells[1].slice(8));
    expect([all.count, ...headers]).toEqual([5, 'ALL', 'GNT', 'GNW', 'GNT', 'GNT', 'GNT']);
    expect((await resend('RETA', 'switch-messages', { from: '2027-03-02', to: '2027-03-02' })).count).toBe(1);
    expect((await resend('RETC', 'switch-messages', MONDAY)).count).toBe(0);
  });

  await step('notifications are sent again in today’s version, by API or file, to an owner', async () => {
    await prefer('RETC', 'file-version', { fileVersion: 'new' });
    const online = await resend('RETC', 'notifications', MONDAY);
    expect(online.rows.map((cells) => cells.length)).toEqual([8, 60]);

    const file =
      'HDR,RQRESENDNOT,RETC,GREG,02/03/2027,08:00:00,2\nDET,01/03/2027,02/03/2027,Again\nDET,02/03/2027,01/03/2027';
    expect(await market.as('RETC').upload('again.csv', file)).toMatchObject({
      accepted: 1,
      errors: [{ line: 3, code: '282' }],
    });
    await expect.poll(() => market.as('RETC').mail('RSNOTIFY')).toHaveLength(3);
    const { rows } = (await market.as('RETC').mail('RSNOTIFY'))[2];
    expect(rows).toEqual([expect.stringMatching(/,1,Again$/), online.rows[1].join()]);

    expect((await market.as('TSOA').post('/v1/nz/resend/notifications', MONDAY)).status).toBe(403);
    expect((await market.as('TSOA').get(`/v1/nz/icps/${switched.icp}/notifications`)).status).toBe(403);
  });
});

test('a round that fails midway loses nothing, and rounds that race tell nothing twice', async () => {
  const [{ icp }] = await market.newIcps(1);
  const sql = (text) => query(market.databaseUrl, text);
  await sql(`alter table mail add constraint broken check (recipient <> 'META') not valid`);
  await reprice(icp, '2027-02-01');
  await expect(notifyOfChanges(market.engine)).rejects.toThrow();
  expect(await market.operator.read(`/v1/nz/icps/${icp}/notifications`)).toEqual({
    pending: true,
    items: [],
  });

  await sql('alter table mail drop constraint broken');
  await Promise.all([1, 2, 3].map(() => notifyOfChanges(market.engine)));
  for (const code of ['NETA', 'RETA', 'META']) expect(await notified(code, icp)).toHaveLength(1);
});
