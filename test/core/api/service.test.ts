import { afterAll, beforeAll, expect, test } from 'vitest';
import { caller } from '../../support/http.ts';
import { openMarket } from '../../support/market.ts';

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
