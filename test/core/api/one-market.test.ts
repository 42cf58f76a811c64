import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { openMarket } from '../../support/market.ts';

const NEW_ZEALAND =
  /\bnz|zealand|auckland|\bicps?\b|gas ?gate|\bG(NT|AN|TN|NW|AW|NC|AC)\b|\bGA[RS]\d|EIEP|GIEP|allocationAgent|no allocation|\bswitch(es)?\b/gi;

const participants = [{ code: 'RETA', name: 'Retailer A', roles: ['retailer'] }];
let wa;

beforeAll(async () => {
  wa = await openMarket({ markets: ['wa'], reference: { participants }, worker: false });
});
afterAll(() => wa.close());

const documentOf = async ({ url }) => (await fetch(`${url}/openapi.json`)).json();

/** Each mention, with the words around it. */
const mentionsIn = (text) =>
  [...text.matchAll(NEW_ZEALAND)].map(({ index }) => text.slice(Math.max(0, index - 60), index + 60));

test('the OpenAPI document of a store that runs WA alone has nothing of New Zealand', async () => {
  const document = await documentOf(wa);

  expect(mentionsIn(JSON.stringify(document))).toEqual([]);
  expect(Object.keys(document.paths)).toContain('/v1/au/{region}/mirns');
  // Victoria's and South Australia's own exchanges.
  expect(Object.keys(document.paths).filter((path) => /t333|t45-sa/.test(path))).toEqual([]);
});

test('another market’s routes, regions and calendars are not served', async () => {
  const reta = wa.as('RETA');

  expect((await reta.post('/v1/nz/switches/gnt', {})).status).toBe(404);
  expect((await reta.post('/v1/au/vic/enwave-transfers/notice', {})).status).toBe(404);
  expect(await reta.get('/v1/au/sa/mirns')).toMatchObject({
    status: 404,
    body: { errors: [{ code: '161' }] },
  });
  expect((await reta.get('/v1/calendars/nz')).status).toBe(422);
  expect((await reta.get('/v1/calendars/wa')).status).toBe(200);
});

test('every server of a store serves a market that one of them adds', async () => {
  const first = await openMarket({ markets: ['wa'], reference: { participants }, worker: false });
  onTestFinished(first.close);
  const second = await openMarket({
    databaseUrl: first.databaseUrl,
    reference: { participants },
    worker: false,
  });
  onTestFinished(second.close);
  const gates = ({ as }) => as('operator').get('/v1/nz/static/gas-gates');
  expect((await gates(second)).status).toBe(404);

  expect((await first.as('operator').post('/v1/markets', { id: 'nz-gas' })).status).toBe(201);

  expect((await gates(first)).status).toBe(200);
  await expect.poll(async () => (await gates(second)).status).toBe(200);
  expect(mentionsIn(JSON.stringify(await documentOf(second)))).not.toEqual([]);
});
