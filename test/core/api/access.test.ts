import { beforeEach, expect, test } from 'vitest';
import { caller, faultsOf } from '../../support/http.ts';
import { ownMarket } from '../../support/market.ts';
import { query } from '../../support/servers.ts';
import { switchFile } from '../../support/switching.ts';

const PASSWORD = 'kettle harbour ninety fern';

let market;
beforeEach(async () => {
  market = await ownMarket({ live: true });
});

const attempt = (company, logon, password) =>
  caller(market.url).post('/v1/public/sign-in', { company, logon, password });

/** Calls the API as the console would, with the cookie that an answer set. */
function browserOf({ headers, body }) {
  const [cookie] = headers.get('set-cookie').split(';');
  const call = (method, path, sent, more) =>
    caller(market.url).call(method, path, sent, { cookie, 'x-csrf-token': body.csrfToken, ...more });
  return {
    call,
    status: async (...request) => (await call(...request)).status,
    refusal: async (...request) => faultsOf((await call(...request)).body),
  };
}

async function newUser(company, logon, rights = []) {
  const { body } = await market.operator.post(`/v1/companies/${company}/users`, {
    logon,
    name: 'A desk',
    rights,
  });
  const browser = browserOf(await attempt(company, logon, body.temporaryPassword));
  expect(await browser.refusal('GET', '/v1/cases')).toEqual(['146 null']);
  expect(
    await browser.status('PUT', '/v1/session/password', {
      currentPassword: body.temporaryPassword,
      password: PASSWORD,
    }),
  ).toBe(204);
  return { ...browser, path: `/v1/companies/${company}/users/${body.id}` };
}

test('a session is a secure cookie that needs its CSRF token, and ends on signing out or when idle', async () => {
  const user = await newUser('RETA', 'one');
  const again = await attempt('RETA', 'one', PASSWORD);
  expect(again.headers.get('set-cookie')).toMatch(/^__Host-.*; HttpOnly; Secure; SameSite=Strict$/);
  expect(
    await user.refusal('DELETE', '/v1/session', undefined, { 'x-csrf-token': again.body.csrfToken }),
  ).toEqual(['145 null']);
  expect([await user.status('DELETE', '/v1/session'), await user.status('GET', '/v1/cases')]).toEqual([
    204, 401,
  ]);

  expect(await browserOf(again).status('GET', '/v1/cases')).toBe(200);
  await query(market.databaseUrl, `update browser_sessions set seen_at = now() - interval '61 minutes'`);
  expect(await browserOf(again).status('GET', '/v1/cases')).toBe(401);
  expect((await caller(market.url).post('/v1/public/sandbox-sign-in', { company: 'operator' })).status).toBe(
    404,
  );
});

test('passwords are salted, must be hard to guess, and cannot be used again', async () => {
  const user = await newUser('RETA', 'two');
  await newUser('RETA', 'twin');
  const hashes = await query(market.databaseUrl, 'select password_hashes[1] as hash from users');
  expect(new Set(hashes.map(({ hash }) => hash.split('$').at(-1))).size).toBe(hashes.length);
  const change = (password, currentPassword = PASSWORD) =>
    user.refusal('PUT', '/v1/session/password', { currentPassword, password });
  for (const weak of ['too short', 'Password Password 1', '123456789012345', 'qwertyuiopasdfghj', PASSWORD]) {
    expect(await change(weak), weak).toEqual(['142 password']);
  }
  expect(await change('another four plain words', 'wrong')).toEqual(['143 currentPassword']);
});

test('three guesses are all that is heard, for a logon that exists or not, until a supervisor resets it', async () => {
  const user = await newUser('RETA', 'three');
  for (const logon of ['three', 'nobody']) {
    const guesses = await Promise.all(Array.from({ length: 6 }, () => attempt('RETA', logon, 'a guess')));
    expect(guesses.map(({ status }) => status).sort()).toEqual([401, 401, 401, 429, 429, 429]);
  }
  expect((await attempt('RETA', 'three', PASSWORD)).status).toBe(429);
  const { body } = await market.operator.post(`${user.path}/password`);
  expect([
    (await attempt('RETA', 'three', body.temporaryPassword)).status,
    await user.status('GET', '/v1/cases'),
  ]).toEqual([200, 401]);
});

test('rights limit what a logon changes, and a supervisor manages only its own company', async () => {
  const stranger = await newUser('RETA', 'stranger');
  const [chief, reader] = [await newUser('RETB', 'chief', ['supervisor']), await newUser('RETB', 'reader')];
  expect(await reader.refusal('POST', '/v1/nz/switching/gnt', {})).toEqual(['144 null']);
  expect(
    await reader.refusal('POST', '/v1/files?name=a.csv', Buffer.from(switchFile('GNT', 'RETB', []))),
  ).toEqual(['144 null']);
  expect(await reader.refusal('POST', '/v1/files?name=a.csv', Buffer.from('anything'))).toEqual(['144 null']);
  expect(await chief.refusal('POST', `${chief.path}/password`)).toEqual(['147 null']);
  expect(await reader.refusal('GET', '/v1/companies/RETB/users')).toEqual(['144 null']);
  await chief.call('PATCH', reader.path, { rights: ['switching'] });
  expect(await reader.status('POST', '/v1/nz/switching/gnt', {})).toBe(422);

  for (const [method, path, body] of [
    ['GET', '/v1/companies/RETA/users'],
    ['GET', '/v1/companies/operator/audit'],
    ['POST', '/v1/tokens', { holder: 'operator' }],
  ]) {
    expect(await chief.status(method, path, body), path).toBe(403);
  }
  expect([
    await chief.status('DELETE', '/v1/tokens/1'),
    await chief.status('POST', `${stranger.path.replace('RETA', 'RETB')}/password`),
  ]).toEqual([404, 404]);
  const { body: issued } = await chief.call('POST', '/v1/tokens', { holder: 'RETB' });
  expect((await caller(market.url, issued.token).get('/v1/companies/RETB/users')).status).toBe(403);

  expect(await chief.refusal('PATCH', chief.path, { disabled: true })).toEqual(['147 null']);
  await chief.call('PATCH', reader.path, { disabled: true });
  expect([
    await reader.status('GET', '/v1/cases'),
    (await attempt('RETB', 'reader', PASSWORD)).status,
  ]).toEqual([401, 401]);
  expect((await chief.call('GET', '/v1/companies/RETB/audit')).body.items[0]).toMatchObject({
    by: 'A desk (chief at RETB)',
    action: 'Disabled the user reader (switching)',
  });
});

test('an agent acts for a company with the rights that it was given there, until it is removed', async () => {
  const own = await newUser('META', 'bureau', ['supervisor']);
  expect(await own.status('PATCH', '/v1/session', { actingFor: 'RETC' })).toBe(403);
  const { body: agent } = await market.operator.post('/v1/companies/RETC/agents', {
    company: 'META',
    logon: 'bureau',
    rights: ['switching'],
  });
  const acting = browserOf(await own.call('PATCH', '/v1/session', { actingFor: 'RETC' }));
  expect((await acting.call('GET', '/v1/me')).body).toMatchObject({ code: 'RETC', roles: ['retailer'] });
  expect(await acting.status('GET', '/v1/companies/RETC/users')).toBe(403);
  expect(
    await acting.status('POST', '/v1/files?name=a.csv', Buffer.from(switchFile('GNT', 'RETC', []))),
  ).toBe(202);
  await expect
    .poll(async () => (await market.operator.all('/v1/companies/RETC/audit'))[0])
    .toMatchObject({ by: 'A desk (bureau at META)', action: 'Send a market file (/v1/files/1)' });

  await market.operator.call('DELETE', `/v1/companies/RETC/agents/${agent.id}`);
  expect(await acting.status('GET', '/v1/cases')).toBe(401);
});

test('a change is audited though it claims to be a dry run, and the operator has no agents', async () => {
  const user = await newUser('operator', 'ops', ['operations', 'supervisor']);
  const day = '/v1/calendars/nz/days/2099-03-02';
  const holiday = { businessDay: false, reason: 'Storm' };
  expect(await user.status('PUT', `${day}?dryRun=true`, holiday)).toBe(200);
  await expect
    .poll(async () => (await market.operator.all('/v1/companies/operator/audit'))[0].action)
    .toContain(day);
  expect(
    await user.status('POST', '/v1/companies/operator/agents', { company: 'META', logon: 'bureau' }),
  ).toBe(403);
});
