import { spawn } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startPostgres } from '../../../cli/core/embedded/postgres.ts';
import { findProcess } from '../../../cli/core/embedded/processes.ts';
import {
  newDataDir,
  query,
  recordedPid,
  startHost,
  startWorkflow,
  stoppedAfterTest,
  WITH_SERVERS,
  workflowStatus,
} from './support.ts';

describe('a start after kill -9', WITH_SERVERS, () => {
  test.for([
    { killed: 'Linepack alone', serversToo: false },
    { killed: 'Linepack and its servers', serversToo: true },
  ])('of $killed takes over with the data intact', async ({ serversToo }) => {
    const dir = await newDataDir();
    const first = await startHost(dir);
    await query(first.url, 'create table kept as select 1 as one');
    await startWorkflow(first.address, 'kept');
    const servers = [await recordedPid(dir, 'postgres'), await recordedPid(dir, 'temporal')];
    await first.killOutright();
    if (serversToo) for (const pid of servers) process.kill(pid, 'SIGKILL');

    const second = await startHost(dir);

    expect(await query(second.url, 'table kept')).toEqual([{ one: 1 }]);
    expect(await workflowStatus(second.address, 'kept')).toBe('RUNNING');
    expect(servers.map(findProcess)).toEqual([undefined, undefined]);
  });

  test('spares a stranger that has been given the old pid', async () => {
    const dir = await newDataDir();
    await (await startPostgres(dir)).stop();
    const stranger = spawn('sleep', ['600'], { detached: true, stdio: 'ignore' });
    onTestFinished(() => void stranger.kill());
    await writeFile(join(dir, 'postgres.pid'), `${stranger.pid}\nan earlier start\n\n`);
    await writeFile(join(dir, 'postgres', 'postmaster.pid'), `${stranger.pid}\n`);

    await stoppedAfterTest(startPostgres(dir));

    expect(findProcess(Number(stranger.pid))).toBeDefined();
  });
});
