import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { start } from '../support/cli.ts';
import { MONDAY, REFERENCE } from '../support/market.ts';
import { newFolder, query, serverPid } from '../support/servers.ts';
import { gntRow, switchFile } from '../support/switching.ts';

const ROWS = 1000;
const PATIENCE = { timeout: 200_000, interval: 500 };

test('kill -9 of everything in the middle of a file leaves each row applied once, and every switch breaches in its time', {
  timeout: 500_000,
}, async () => {
  const dir = await newFolder();
  await writeFile(join(dir, 'market.json'), JSON.stringify(REFERENCE));
  const flags = ['--sandbox', '--market', join(dir, 'market.json'), '--clock', MONDAY];
  let linepack = await start(dir, flags);
  const icps = (await linepack.newIcps(ROWS)).map(({ icp }) => icp);
  const id = await linepack.as('RETB').startUpload(
    'big.csv',
    switchFile(
      'GNT',
      'RETB',
      icps.map((icp) => gntRow(icp)),
    ),
  );
  const progress = () => linepack.as('RETB').read(`/v1/files/${id}`);
  await expect.poll(async () => (await progress()).accepted, PATIENCE).toBeGreaterThan(ROWS / 4);

  expect((await progress()).status).toBe('processing');
  for (const pid of [linepack.child.pid, await serverPid(dir, 'temporal'), await serverPid(dir, 'postgres')])
    process.kill(pid, 'SIGKILL');
  await linepack.exited;
  linepack = await start(dir, flags);

  expect(await linepack.as('RETB').finishedFile(id, PATIENCE.timeout)).toMatchObject({
    accepted: ROWS,
    rejected: 0,
  });
  const cases = await linepack.operator.all('/v1/cases?limit=1000');
  expect(cases.map(({ subject }) => subject).sort()).toEqual(icps);
  expect(cases.filter(({ timeline, deadlines }) => timeline.length !== 1 || deadlines.length !== 3)).toEqual(
    [],
  );
  expect(await linepack.as('RETA').all('/v1/mailbox?limit=1000')).toHaveLength(ROWS);
  expect((await linepack.as('RETB').mail('RSACK')).map(({ rows }) => rows.length)).toEqual([1 + ROWS]);

  await linepack.moveClock('2027-03-04T00:00:01+13:00');
  const breaches = async () =>
    (await query(linepack.databaseUrl, `select count(*)::int from timeline where type = 'breach'`))[0].count;
  await expect.poll(breaches, PATIENCE).toBe(3 * ROWS);
  expect(await linepack.operator.all('/v1/cases?view=breached&limit=1000')).toHaveLength(ROWS);
});
