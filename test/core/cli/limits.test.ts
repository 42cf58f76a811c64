import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { request } from 'node:http';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { beforeAll, expect, inject, test } from 'vitest';
import { launch } from '../../support/cli.ts';
import { caller, faultsOf, sandbox } from '../../support/http.ts';
import { openMarket } from '../../support/market.ts';
import { newFolder } from '../../support/servers.ts';
import { gntRow, switchFile } from '../../support/switching.ts';

const MIB = 1024 * 1024;
const AS_JSON = { 'content-type': 'application/json' };
const GAS040 = '/v1/nz/allocation/gas040';

let market;
beforeAll(async () => {
  const { databaseUrl, close } = await openMarket({ worker: false });
  await close();
  const dir = await newFolder();
  const server = launch(['server', '--port', '0', '--data-dir', dir], {
    DATABASE_URL: databaseUrl,
    TEMPORAL_ADDRESS: inject('temporalAddress'),
    LOG_LEVEL: 'info',
    NODE_OPTIONS: '--max-old-space-size=512',
    LINEPACK_REQUESTS_PER_MINUTE: '60',
    LINEPACK_FAILURES_PER_MINUTE: '3',
    LINEPACK_UPLOADS_AT_ONCE: '2',
    LINEPACK_TRUSTED_PROXIES: '127.0.0.1',
  });
  await server.prints('listening');
  const tokens = JSON.parse(await readFile(join(dir, 'tokens.json'), 'utf8'));
  market = { ...sandbox(/http:\/\/[\d.:]+/.exec(server.stdout)[0], tokens), tokens };
});

/** Starts an upload that says how long it is, and sends none of it. */
function announce(sender, bytes, path = '/v1/files?name=a.csv') {
  const headers = { ...AS_JSON, authorization: `Bearer ${market.tokens[sender]}`, 'content-length': bytes };
  const sending = request(market.url + path, { method: 'POST', headers }).on('error', () => {});
  sending.flushHeaders();
  return sending;
}

test.each([
  ['/v1/files?name=a.csv', 16 * MIB + 1],
  ['/v1/nz/switching/gnt', MIB + 1],
])('%s refuses %i bytes without waiting for them', async (path, bytes) => {
  const sending = announce('RETA', bytes, path);
  expect((await once(sending, 'response'))[0].statusCode).toBe(413);
  sending.destroy();
});

test.each([
  ['nests at most 32', GAS040, () => '['.repeat(16 * MIB)],
  ['524288 objects', GAS040, () => `{"period":"2025-07","rows":[${'{},'.repeat(5 * MIB)}{}]}`],
  ['300000 faults', GAS040, () => `{"period":"2025-07","rows":[${'{},'.repeat(500_000)}{}]}`],
  ['131072 values', '/v1/nz/switching/gtn', () => `{"meters":[${'1,'.repeat(500_000)}1]}`],
])('JSON is refused for: %s', async (cause, path, make) => {
  const { body } = await market.as('RETA').post(path, Buffer.from(make()), AS_JSON);
  expect(body.errors[0]).toMatchObject({ code: '105', message: expect.stringContaining(cause) });
});

test.each([
  ['250000 lines', () => '\n'.repeat(16 * MIB)],
  ['20000 fields', () => 'ab,'.repeat(5 * MIB)],
  ['50000 rows', () => switchFile('GNT', 'RETB', Array(50_001).fill(gntRow('0230994598FDDF1')))],
  ['2097152 bytes', () => `<a>${'<b/>'.repeat(3 * MIB)}</a>`],
  ['nests at most 32', () => '<a>'.repeat(500_000)],
  ['16777216 bytes', () => zipSync({ 'a.csv': new Uint8Array(16 * MIB + 1) }, { level: 1 })],
  [
    '2000 files',
    () => zipSync(Object.fromEntries(Array.from({ length: 2001 }, (_, n) => [n, new Uint8Array()]))),
  ],
])('a file is refused for: %s', async (cause, make) => {
  const sender = market.as('RETB');
  const { errors } = await sender.read(`/v1/files/${await sender.startUpload('a.csv', make())}`);
  expect(errors[0].message).toContain(cause);
});

test('large uploads wait their turn, and one caller’s stalled ones hold up nobody else', async () => {
  const large = 'a'.repeat(2 * MIB);
  // One has the caller's only place and 32 wait, so the last is turned away.
  const stalled = Array.from({ length: 34 }, () => announce('NETA', 2 * MIB));
  const [refused] = await Promise.any(stalled.map((sending) => once(sending, 'response')));
  expect([refused.statusCode, refused.headers['retry-after']]).toEqual([429, '5']);
  await market.as('NETA').startUpload('small.csv', 'a');
  await market.as('META').startUpload('large.csv', large);

  for (const sending of stalled) sending.destroy();
  await expect
    .poll(async () => (await market.as('NETA').post('/v1/files?name=a.csv', Buffer.from(large))).status, {
      interval: 2000,
    })
    .toBe(202);
});

test('a caller past its rate is told when to return, and others are served', async () => {
  const answers = await Promise.all(Array.from({ length: 62 }, () => market.as('RETC').get('/v1/me')));
  const refused = answers.filter(({ status }) => status !== 200);
  expect(refused.map(({ status, body }) => `${status} ${faultsOf(body)}`)).toEqual(
    Array(2).fill('429 115 null'),
  );
  expect(refused[0].headers.get('retry-after')).toMatch(/^[1-9]\d?$/);
  expect((await market.as('TSOA').get('/v1/me')).status).toBe(200);
});

test('an address that keeps failing is turned away, but for tokens that have worked', async () => {
  const from = async (address, token) =>
    (await caller(market.url, token).get('/v1/me', { 'x-forwarded-for': address })).status;
  const statuses = [await from('192.0.2.1', market.tokens.GICX)];
  for (const guess of 'abcd') statuses.push(await from('192.0.2.1', guess));
  statuses.push(await from('192.0.2.1', market.tokens.GICX), await from('192.0.2.2', 'e'));
  expect(statuses).toEqual([200, 401, 401, 401, 429, 200, 401]);
});
