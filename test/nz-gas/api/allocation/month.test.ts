import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import {
  API,
  AS_ALLOCATION,
  AS_FACTORS,
  allocating,
  CASE,
  caseFiles,
  columns,
  EARLY_AUGUST,
  expectedRows,
} from '../../../support/allocation.ts';
import { linepack } from '../../../support/cli.ts';
import { caller } from '../../../support/http.ts';
import { newFolder } from '../../../support/servers.ts';
import { step } from '../../../support/step.ts';
import { openMarket, ownMarket } from '../../support/store.ts';

let market;
let agent;
let run;
const cli = (...args) => linepack([...args, '--url', market.url, '--token', market.tokens.operator]);

/** A market that has been sent the worked month's files, and has run its initial allocation. */
async function openWorkedMonth(open) {
  const reference = JSON.parse(readFileSync(new URL('input/market.json', CASE), 'utf8'));
  reference.participants.push({ code: 'GICX', name: 'Industry body', roles: ['industryBody'] });
  const market = await open({ at: EARLY_AUGUST, reference });
  const agent = allocating(market);
  const [reports, files] = [true, false].map((wanted) =>
    caseFiles().filter(({ sender }) => (sender === 'TSOA') === wanted),
  );
  await market
    .as('TSOA')
    .startUpload('july.zip', zipSync(Object.fromEntries(reports.map(({ name, bytes }) => [name, bytes]))));
  for (const { sender, name, bytes } of files) await market.as(sender).startUpload(name, bytes);
  // Triggered at once: a run takes in whatever has been received, decided or not.
  const { id } = await agent.trigger();
  const read = () => market.operator.read(`${API}/runs/${id}`);
  await vi.waitUntil(async () => (await read()).status !== 'running', { timeout: 60_000 });
  return { market, agent, run: await read() };
}

let shared;
beforeAll(async () => {
  shared = await openWorkedMonth(openMarket);
});
beforeEach(() => {
  ({ market, agent, run } = shared);
});
afterAll(() => shared.market.close());

test('the worked month gives its expected allocations and factors through the API and the workflow', async () => {
  expect(run).toMatchObject({ status: 'published', errors: [], progress: { step: 'done' } });
  const mail = await Promise.all(['RETA', 'RETB', 'RETC'].map((code) => market.as(code).mail('GAR010')));
  expect(
    columns(
      mail.flat().map(({ rows }) => rows.join('\r\n')),
      AS_ALLOCATION,
    ),
  ).toEqual(expectedRows('expected-allocation.csv'));

  const anyone = caller(market.url);
  const [summary] = await anyone.all('/v1/public/reports?code=GAR070');
  expect(summary.name).toMatch(/^ALLA_G_GASW_GAR070_202507_20250804_09\d{4}\.TXT$/);
  expect(columns([await anyone.read(summary.path)], AS_FACTORS)).toEqual(
    expectedRows('expected-factors.csv'),
  );
});

test('each report is in its own audience’s mailbox, and nobody else can fetch it', async () => {
  const types = async (code) =>
    (await market.as(code).all('/v1/mailbox'))
      .map(({ type }) => type)
      .filter((type) => type !== 'GASACK')
      .sort();
  expect(await types('RETB')).toEqual(['GAR010', 'GAR020', 'GAR030', 'GAR040']);
  expect(await types('TSOA')).toEqual(['GAR130', 'GAR130A']);
  expect(await types('GICX')).toEqual(['GAR110', 'GAR130A', 'GAR170', 'GAR180', 'GAR190']);
  expect([...(await types('NETA')), ...(await types('META'))]).toEqual([]);

  const [own] = await market.as('RETA').all(`${API}/reports?code=GAR010`);
  for (const code of ['RETB', 'NETA', 'TSOA'])
    expect((await market.as(code).get(own.path)).status, code).toBe(404);
  expect((await caller(market.url).get(`/v1/public/reports/${own.id}`)).status).toBe(404);
  expect((await caller(market.url).all('/v1/public/reports')).map(({ code }) => code)).toEqual([
    'GAR070',
    'GAR060',
  ]);
});

test('GAR130 arrives as a ZIP with a file for each welded point', async () => {
  const [{ id }] = await market.as('TSOA').all('/v1/mailbox?type=GAR130');
  const response = await fetch(`${market.url}/v1/mailbox/${id}`, {
    headers: { authorization: `Bearer ${market.tokens.TSOA}` },
  });
  const files = unzipSync(new Uint8Array(await response.arrayBuffer()));
  expect(response.headers.get('content-type')).toBe('application/zip');
  expect(Object.keys(files)).toHaveLength(9);
  // The Totals row of the gate's own GAS030.
  expect(Buffer.from(files['DIP00100_202507.CSV']).toString()).toMatch(/Total,,,,11673\.851\r\n\r\n$/);
});

test('a retailer can follow its allocation back to its file, and not another’s', async () => {
  const path = `${API}/runs/${run.id}/explain?gasGate=PLN00100&day=2025-07-01`;
  const { rows, allocated, published } = await market.as('RETA').read(path);
  // 48.651 × 0.9918 = 48.2520618
  expect(rows[0]).toMatchObject({
    figures: [{ gj: '48.651', source: { file: 'RETA_G_ALLA_GAS050_202507_20250803_090000.TXT', line: 2 } }],
    factor: { name: 'AUFG', value: '0.991800' },
    beforeScaling: '48.252062',
    allocated: '48.252',
  });
  expect(allocated).toBe(published);
  expect((await market.as('RETB').get(`${path}&retailer=RETA`)).status).toBe(403);
  expect((await market.as('NETA').get(`${path}&retailer=RETA`)).status).toBe(403);

  const { stdout } = await cli(
    'allocation',
    'explain',
    run.id,
    '--gate',
    'PLN00100',
    '--day',
    '2025-07-01',
    '--retailer',
    'RETA',
  );
  expect(stdout).toContain('48.651 GJ × AUFG 0.991800 = 48.252062 GJ.');
});

test('a gate’s days show a retailer only its own allocation', async () => {
  const firstDay = async (code) =>
    (await market.as(code).read(`${API}/runs/${run.id}/gates/DIP00100`)).items[0];
  expect(await firstDay('GICX')).toMatchObject({ day: '2025-07-01', injection: '349.230' });
  expect(Object.keys((await firstDay('GICX')).allocated)).toEqual(['RETA', 'RETB', 'RETC']);
  expect(Object.keys((await firstDay('RETB')).allocated)).toEqual(['RETB']);
});

test('the month’s later stages are exported and run by command', async () => {
  ({ market, agent } = await openWorkedMonth(ownMarket));

  await step('an export gives the published reports with no server, whatever has changed', async () => {
    const revised = {
      period: '2025-07',
      rows: [
        {
          gasGate: 'PLN00100',
          network: 'NETA',
          allocationGroup: 6,
          consumption: '2000',
          historicalEstimate: '0',
        },
      ],
    };
    expect((await market.as('RETB').post(`${API}/gas040`, revised)).status).toBe(201);
    const interim = await agent.run({ stage: 'interim' });
    await market.operator.call('PATCH', '/v1/market', {
      annualFactors: [{ gasGate: 'PLN00100', from: '2024-10-01', aufg: '1.5' }],
    });

    const dir = await newFolder();
    expect((await cli('allocation', 'export', interim.id, '--out', join(dir, 'run'))).code).toBe(0);
    expect((await linepack(['allocate', join(dir, 'run'), '--out', join(dir, 'out')])).stderr).toBe('');
    const published = new Map(
      (await market.operator.all(`${API}/reports?run=${interim.id}`)).map(({ name, path }) => [name, path]),
    );
    expect(readdirSync(join(dir, 'out')).sort()).toEqual([...published.keys()].sort());
    for (const [name, path] of published) {
      expect(readFileSync(join(dir, 'out', name), 'utf8'), name).toBe(await market.operator.read(path));
    }
    expect((await market.as('RETA').get(`${API}/runs/${interim.id}/inputs`)).status).toBe(403);
  });

  await step('`linepack allocation run` waits, and says when it had been triggered already', async () => {
    const args = ['allocation', 'run', '--period', '2025-07', '--stage', 'final'];
    expect((await cli(...args)).stdout).toMatch(/the final allocation of 2025-07, is published\.\n$/);
    expect((await cli(...args)).stdout).toContain('triggered already');
    expect(await agent.runs('stage=final')).toEqual(['2025-07 final published']);
  });
});
