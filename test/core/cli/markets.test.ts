import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { temporalClient } from '../../../client/index.ts';
import { linepack, start } from '../../support/cli.ts';
import { newDatabase, newFolder, query } from '../../support/servers.ts';
import { newSite } from '../../support/switching.ts';

const outsideServers = async () => ({
  DATABASE_URL: await newDatabase(),
  TEMPORAL_ADDRESS: inject('temporalAddress'),
});

test('an unknown market is answered with the known ones, before any server starts', async () => {
  const dir = await newFolder();
  const { code, stderr } = await linepack(['start', '--data-dir', dir, '--markets', 'wa,tas']);
  expect([code, existsSync(join(dir, 'postgres'))]).toEqual([1, false]);
  expect(stderr).toMatch(/--markets.*tas.*nz-gas, wa, sa, vic/);
});

test('--markets adds to a store’s markets, and says so when it leaves one out', async () => {
  const env = await outsideServers();
  expect((await linepack(['migrate', '--markets', 'WA, sa'], env)).stdout).toContain('It runs wa, sa.');
  const faulty = join(await newFolder(), 'market.json');
  writeFileSync(faulty, '{"participants": [{"code": "X"}]}');
  const refused = await linepack(['migrate', '--markets', 'wa,sa,vic', '--market', faulty], env);
  expect([refused.code, await query(env.DATABASE_URL, 'select markets from store')]).toEqual([
    1,
    [{ markets: ['wa', 'sa'] }],
  ]);
  const { stdout, stderr } = await linepack(['migrate', '--markets', 'sa,vic'], env);
  expect(stdout).toMatch(/Added the market vic.*It runs wa, sa, vic\./s);
  expect(stderr).toContain('also runs wa');
});

test('a sandbox of WA has only WA’s demo and no Schedules, and a market added to it can be used', async () => {
  const env = await outsideServers();
  const running = await start(await newFolder(), ['--sandbox', '--markets', 'wa'], env);
  expect(running.stdout).toMatch(/Market time .* in Western Australia/);
  const cases = await running.operator.all('/v1/cases');
  expect(new Set(cases.map(({ market }) => market))).toEqual(new Set(['wa']));
  const refData = await running.operator.read('/v1/market');
  expect(new Set(refData.gasZones.map(({ region }) => region))).toEqual(new Set(['wa']));
  expect(JSON.stringify(refData)).not.toMatch(/gasGate|allocationAgent/);

  const [{ id }] = await query(env.DATABASE_URL, 'select id from store');
  const temporal = temporalClient({ address: env.TEMPORAL_ADDRESS, namespace: 'default' });
  onTestFinished(() => temporal.connection.close());
  async function schedules() {
    const ids = [];
    for await (const { scheduleId } of temporal.schedule.list()) ids.push(scheduleId);
    return ids.filter((each) => each.endsWith(id));
  }
  expect(await schedules()).toEqual([]);

  const { body } = await running.operator.post('/v1/markets', { id: 'nz-gas' });
  expect(body.warnings).toMatchObject([{ code: '164', message: expect.stringContaining('RETA') }]);
  await (await newSite(running)).send('RETB', 'gnt');
  await expect.poll(schedules, { timeout: 30_000 }).not.toEqual([]);
});
