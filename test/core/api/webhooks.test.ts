import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { callWebhooks } from '../../../client/core/pollers/webhooks.ts';
import { call, newSecret } from '../../../client/core/webhooks/call.ts';
import { actAs, approveWebhook, listWebhooks, removeWebhook } from '../../../client/index.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { faultsOf } from '../../support/http.ts';
import { ownMarket } from '../../support/market.ts';
import { query } from '../../support/servers.ts';

let market;
let base;
const calls = [];
const answers = {};
const receiver = createServer(async (request, response) => {
  calls.push({ path: request.url, headers: request.headers, body: await text(request) });
  (answers[request.url] ?? (() => response.end()))(response);
});

beforeAll(async () => {
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  base = `http://127.0.0.1:${receiver.address().port}`;
});
afterAll(() => receiver.close().closeAllConnections());
beforeEach(async () => {
  market = await ownMarket({ worker: false });
  calls.length = 0;
});

const callsTo = (path) => calls.filter((each) => each.path === path);
const heardAt = (path) => callsTo(path).map(({ body }) => JSON.parse(body).item.name);
const status = (code, headers) => (response) => response.writeHead(code, headers).end();
const rounds = () => Promise.all([1, 2, 3].map(() => callWebhooks(market.engine)));

function arrive(recipient, ...names) {
  const item = { recipient, type: 'TEST', timeNamed: false, content: 'Customer 12', messageId: null };
  const sentAt = new Date('2027-03-01T00:00:00Z');
  return sendMail(
    market.engine.db,
    names.map((name) => ({ ...item, name, sentAt })),
  );
}

async function newWebhook(company, path) {
  const list = `/v1/companies/${company}/webhooks`;
  const { status, body } = await market.operator.post(list, { url: `${base}${path}` });
  expect(status, JSON.stringify(body)).toBe(201);
  const act = (what, sent, method = 'POST') =>
    market.operator.call(method, `${list}/${body.id}${what}`, sent);
  return {
    ...body,
    act,
    view: async () => (await market.operator.read(list)).items.find(({ id }) => id === body.id),
  };
}

function isSigned({ headers, body }, secret) {
  const hmac = createHmac('sha256', Buffer.from(secret.replace('whsec_', ''), 'base64'));
  const signed = `${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`;
  return headers['webhook-signature'] === `v1,${hmac.update(signed).digest('base64')}`;
}

test('only an approved address is called: signed, in order, once, and without the contents', async () => {
  await arrive('RETA', 'earlier');
  const hook = await newWebhook('RETA', '/a');
  await arrive('RETA', 'one', 'two', 'three');
  await arrive('RETB', 'another’s');
  await rounds();
  expect(await hook.view()).toMatchObject({ state: 'awaitingApproval', behind: 3 });
  expect(faultsOf((await hook.act('/resumption')).body)).toEqual(['292 null']);
  expect(calls).toEqual([]);

  await hook.act('/approval');
  await rounds();
  await expect.poll(hook.view).toMatchObject({ state: 'active', behind: 0, deliveredThrough: '4' });
  expect(heardAt('/a')).toEqual(['one', 'two', 'three']);
  expect(JSON.parse(calls[0].body)).toEqual({
    event: 'mailbox.item',
    recipient: 'RETA',
    item: { id: '2', name: 'one', type: 'TEST', sentAt: '2027-03-01T00:00:00.000Z', path: '/v1/mailbox/2' },
  });
  expect(calls.map((each) => isSigned(each, hook.secret))).toEqual([true, true, true]);
  expect(Math.abs(calls[0].headers['webhook-timestamp'] - Date.now() / 1000)).toBeLessThan(300);
  for (const path of ['/v1/webhooks', '/v1/companies/RETA/audit'])
    expect(JSON.stringify(await market.operator.read(path))).not.toContain(hook.secret);

  const { secret } = (await hook.act('/secret')).body;
  await hook.act('/resumption', { after: '3' });
  await expect.poll(() => heardAt('/a')).toEqual(['one', 'two', 'three', 'three']);
  expect([isSigned(calls[3], secret), isSigned(calls[3], hook.secret)]).toEqual([true, false]);
  expect(calls[3].headers['webhook-id']).toBe(calls[2].headers['webhook-id']);

  await hook.act('/approval', undefined, 'DELETE');
  await arrive('RETA', 'four');
  await rounds();
  expect(faultsOf((await hook.act('/resumption')).body)).toEqual(['292 null']);
  expect(heardAt('/a')).not.toContain('four');
});

test('a failure is retried and holds back later items, until it is suspended and resumed', async () => {
  const hook = await newWebhook('TSOA', '/b');
  answers['/b'] = status(503);
  await hook.act('/approval');
  await arrive('TSOA', 'one', 'two');
  const lastFailure = 'It answered with status 503';
  await expect.poll(hook.view).toMatchObject({ state: 'active', failures: 2, lastFailure, behind: 2 });

  await query(
    market.databaseUrl,
    'update webhooks set failures = 11, next_attempt_at = now() where id = $1',
    [hook.id],
  );
  await expect.poll(hook.view).toMatchObject({ state: 'suspended', failures: 12, nextAttemptAt: null });
  answers['/b'] = undefined;
  expect(faultsOf((await hook.act('/resumption', { after: '3' })).body)).toEqual(['293 after']);
  await hook.act('/resumption');
  await expect.poll(hook.view).toMatchObject({ state: 'active', failures: 0, behind: 0 });
  expect(heardAt('/b')).toEqual(['one', 'one', 'one', 'one', 'two']);
});

test('the turn of a server that died is taken over once its lease runs out', async () => {
  const hook = await newWebhook('META', '/c');
  await hook.act('/approval');
  const leaseFor = (time) =>
    query(market.databaseUrl, 'update webhooks set leased_until = now() + $2 where id = $1', [hook.id, time]);
  await leaseFor('1 hour');
  await arrive('META', 'one');
  await rounds();
  expect(heardAt('/c')).toEqual([]);
  await leaseFor('0');
  await expect.poll(() => heardAt('/c')).toEqual(['one']);
});

test('a call follows no redirect, waits only so long, and reads no answer', async () => {
  const tryOf = (path, answer, answerMs) => {
    answers[path] = answer;
    return call({ url: `${base}${path}`, secret: newSecret() }, 'id', {}, answerMs);
  };
  expect(await tryOf('/moved', status(307, { location: `${base}/elsewhere` }))).toBe(
    'It answered with status 307',
  );
  expect(callsTo('/elsewhere')).toEqual([]);
  expect(await tryOf('/silent', () => {}, 200)).toBe('It did not answer within 0.2 s');
  expect(await tryOf('/endless', (response) => response.write('x'.repeat(1 << 20)))).toBeNull();
  expect(await tryOf('/dropped', (response) => response.destroy())).toMatch(/^It could not be reached/);
});

test('a supervisor manages only its own company’s webhooks, up to a limit, and approves none', async () => {
  const hooks = [];
  for (const number of [1, 2, 3, 4, 5]) hooks.push(await newWebhook('RETC', `/d${number}`));
  const add = (as, path) => market.as(as).post('/v1/companies/RETC/webhooks', { url: `${base}${path}` });
  expect(faultsOf((await add('operator', '/d1')).body)).toEqual(['108 url']);
  expect(faultsOf((await add('operator', '/d6')).body)).toEqual(['291 null']);
  expect((await add('RETC', '/d6')).status).toBe(403);

  const supervisorOf = async (company) => ({
    ...(await actAs(market.engine, company)),
    user: { name: 'A desk', logon: 'desk', company, rights: ['supervisor'] },
  });
  const [own, other, id] = [await supervisorOf('RETC'), await supervisorOf('RETB'), Number(hooks[0].id)];
  await expect(approveWebhook(own, 'RETC', id)).rejects.toMatchObject({ reason: 'forbidden' });
  await expect(listWebhooks(other, 'RETC')).rejects.toMatchObject({ reason: 'forbidden' });
  await expect(removeWebhook(other, 'RETB', id)).rejects.toMatchObject({ reason: 'notFound' });
  await removeWebhook(own, 'RETC', id);
  expect(await listWebhooks(own, 'RETC')).toHaveLength(4);
});
