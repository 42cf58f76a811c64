import { afterAll, beforeAll, expect, test } from 'vitest';
import { caller } from '../support/http.ts';
import { openMarket } from '../support/market.ts';

let market;
let anyone;
let operations;
beforeAll(async () => {
  market = await openMarket({ live: true });
  anyone = caller(market.url);
  const { paths } = await anyone.read('/openapi.json');
  operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
      path: path.replace(/{\w+}/g, '1'),
    })),
  );
});
afterAll(() => market.close());

test('health, readiness, metrics and the reference page need no token', async () => {
  expect(await anyone.read('/healthz')).toEqual({ status: 'ok' });
  await expect.poll(async () => (await anyone.get('/readyz')).status).toBe(200);
  expect((await anyone.read('/metrics')).split('\n')).toEqual(
    expect.arrayContaining([
      'linepack_cases{view="stuck"} 0',
      'linepack_inbox_lag_seconds 0',
      'linepack_overdue_timers 0',
    ]),
  );
  expect(await anyone.read('/docs')).toContain('<title>Linepack API</title>');
});

test('every route under /v1 needs a token', async () => {
  const guarded = operations.filter(({ path }) => path.startsWith('/v1') && !path.startsWith('/v1/public/'));
  expect(guarded.length).toBeGreaterThan(25);
  for (const { method, path } of guarded) {
    const statuses = [
      (await anyone.call(method, path)).status,
      (await caller(market.url, 'lp_wrong').call(method, path)).status,
    ];
    expect(statuses, `${method} ${path}`).toEqual([401, 401]);
  }
});

test('a retailer is kept from everything that is the operator’s', async () => {
  const routes = [
    'GET /v1/tokens',
    'POST /v1/tokens',
    'DELETE /v1/tokens/1',
    'GET /v1/market',
    'PATCH /v1/market',
    'PUT /v1/calendars/1/days/1',
    'DELETE /v1/calendars/1/days/1',
    'POST /v1/nz/icps/1/events',
    'POST /v1/nz/icps/1/events/1/reversal',
  ];
  for (const route of routes)
    expect((await market.as('RETA').call(...route.split(' '))).status, route).toBe(403);
});

test('the OpenAPI document gives a message’s fields and codes', () => {
  const { requestBody } = operations.find(({ path }) => path === '/v1/nz/switching/gnt');
  const { required, properties } = requestBody.content['application/json'].schema;
  expect(required).toEqual(['icp', 'switchType', 'allocationGroup', 'profileCode']);
  expect(properties.switchType.enum).toEqual(['S', 'SM']);
});

test('a live store has no sandbox routes', async () => {
  expect((await market.operator.put('/v1/sandbox/clock', { now: '2030-01-01T00:00:00Z' })).status).toBe(404);
  expect((await market.operator.post('/v1/sandbox/nz/icps', { count: 1, retailer: 'RETA' })).status).toBe(
    404,
  );
  expect(operations.filter(({ path }) => path.includes('sandbox'))).toEqual([]);
});
