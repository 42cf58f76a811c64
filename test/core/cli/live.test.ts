import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { launch, linepack, start } from '../../support/cli.ts';
import { caller, sandbox } from '../../support/http.ts';
import { openMarket, REFERENCE } from '../../support/market.ts';
import { newDatabase, newFolder } from '../../support/servers.ts';
import { newSite } from '../../support/switching.ts';

async function outsideServers(reference = REFERENCE) {
  const dir = await newFolder();
  const marketFile = join(dir, 'market.json');
  await writeFile(marketFile, JSON.stringify(reference));
  return {
    dir,
    marketFile,
    env: { DATABASE_URL: await newDatabase(), TEMPORAL_ADDRESS: inject('temporalAddress') },
  };
}

test('a live store has no credentials until one is issued, and never becomes a sandbox', async () => {
  const { dir, marketFile, env } = await outsideServers();
  const running = await start(dir, ['--market', marketFile], env);
  expect([existsSync(join(dir, 'tokens.json')), existsSync(join(dir, 'postgres'))]).toEqual([false, false]);

  const token = (...args) => linepack(['token', ...args, '--data-dir', dir]);
  const operator = caller(running.url, (await token('create', 'operator', '--label', 'first')).stdout.trim());
  expect(await operator.read('/v1/me')).toMatchObject({ code: 'operator', sandbox: false });
  expect((await token('list')).stdout).toMatch(/^1 +operator .*first$/m);
  await token('revoke', '1');
  expect((await operator.get('/v1/me')).status).toBe(401);

  expect(await linepack(['migrate', '--sandbox'], env)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('is live'),
  });
});

test('migrate, server and worker run a switch as separate processes', async () => {
  const { dir, marketFile, env } = await outsideServers();
  const migrations = await Promise.all(
    [1, 2].map(() => linepack(['migrate', '--sandbox', '--market', marketFile], env)),
  );
  expect(migrations.map(({ code }) => code)).toEqual([0, 0]);

  const [server, worker] = [
    launch(['server', '--port', '0', '--data-dir', dir], env),
    launch(['worker', '--data-dir', dir], env),
  ];
  await server.prints('listening');
  const market = sandbox(
    /http:\/\/[\d.:]+/.exec(server.stdout)[0],
    JSON.parse(await readFile(join(dir, 'tokens.json'), 'utf8')),
  );
  await expect.poll(async () => (await market.operator.get('/readyz')).status).toBe(200);

  const site = await newSite(market);
  await site.offer('RETB', 'gnt');
  await site.offer('RETA', 'gtn');
  await expect.poll(() => site.retailer()).toBe('RETB');
  expect([await server.stop('SIGTERM'), await worker.stop('SIGTERM')]).toEqual([0, 0]);
});

test('a market file is loaded unless it is unchanged, and a role that it ends is warned of', async () => {
  const market = await openMarket({ worker: false });
  onTestFinished(() => market.close());
  await market.newIcps(1, 'RETB');
  const marketFile = join(await newFolder(), 'market.json');
  const env = { DATABASE_URL: market.databaseUrl, TEMPORAL_ADDRESS: inject('temporalAddress') };
  async function load(reference) {
    await writeFile(marketFile, JSON.stringify(reference));
    const { stdout, stderr } = await linepack(['migrate', '--market', marketFile], env);
    return [stdout.includes('not loaded again'), /Warning: .*RETB/.test(stderr)];
  }
  const ending = { participants: [{ code: 'RETB', roles: [{ role: 'retailer', to: '2099-12-31' }] }] };

  expect(await load(REFERENCE)).toEqual([false, false]);
  expect(await load(ending)).toEqual([false, true]);
  expect(await load(REFERENCE)).toEqual([false, false]);
  expect(await load(REFERENCE)).toEqual([true, false]);
});

test('a faulty market file is refused with each fault’s place and remedy', async () => {
  const { marketFile, env } = await outsideServers({
    participants: [{ code: 'RET', name: 'Short', roles: ['retailer', 'boss'] }],
  });
  const { code, stderr } = await linepack(['migrate', '--market', marketFile], env);
  expect(code).toBe(1);
  expect(stderr).toMatch(/market\.json, participants\[0\]\.code: .*four letters or digits/);
  expect(stderr).toMatch(/participants\[0\]\.roles\[1\]\.role: .*"boss".*Use one of retailer/);
});

test.each([
  [['--clock', '2027-03-01T09:00:00Z'], 'Add --sandbox'],
  [['--sandbox', '--clock', 'tomorrow'], 'with its offset'],
  [['--market', 'missing.json'], 'Cannot read the market file'],
])('start %j says what is wrong before it starts anything', async (flags, message) => {
  const dir = join(await newFolder(), 'data');
  expect(await linepack(['start', '--data-dir', dir, ...flags])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(dir)).toBe(false);
});
