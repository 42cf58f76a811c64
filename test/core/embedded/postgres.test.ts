import { mkdir, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { startPostgres } from '../../../cli/core/embedded/postgres.ts';
import { newDataDir, query, recordedPid, stoppedAfterTest, WITH_SERVERS } from './support.ts';

async function modeOf(path: string): Promise<number> {
  return (await stat(path)).mode & 0o777;
}

describe('the embedded PostgreSQL', WITH_SERVERS, () => {
  test('keeps its data across a restart, even if the password file is lost', async () => {
    const dir = await newDataDir();
    const first = await stoppedAfterTest(startPostgres(dir));
    await query(first.url, "create table kept as select upper('ngāi tahu') as name");
    await Promise.all([first.stop(), first.stop()]);
    await rm(join(dir, 'postgres.password'));

    const second = await stoppedAfterTest(startPostgres(dir));

    expect(await query(second.url, 'table kept')).toEqual([{ name: 'NGĀI TAHU' }]);
  });

  test('runs under a private folder, leaves it private and demands its password', async () => {
    const dir = await newDataDir();

    const { url } = await stoppedAfterTest(startPostgres(dir));

    await query(url, 'create database another');
    expect(await modeOf(dirname(dir))).toBe(0o700);
    expect(await modeOf(join(dir, 'postgres.password'))).toBe(0o600);
    await expect(query(url.replace(/:\w+@/, ':wrong@'), 'select')).rejects.toThrow('authentication failed');
  });

  test('recovers from a first start that was cut short', async () => {
    const dir = await newDataDir();
    await mkdir(join(dir, 'postgres.draft'), { recursive: true });
    await writeFile(join(dir, 'postgres.draft', 'PG_VERSION'), '18\n');

    const { url } = await stoppedAfterTest(startPostgres(dir));

    expect(await query(url, 'select 1 as one')).toEqual([{ one: 1 }]);
  });

  test('comes back at the same address after it dies', async () => {
    const dir = await newDataDir();
    const { url } = await stoppedAfterTest(startPostgres(dir));
    const killed = await recordedPid(dir, 'postgres');

    process.kill(killed, 'SIGKILL');

    await expect.poll(() => query(url, 'select 1 as one'), { timeout: 60_000 }).toEqual([{ one: 1 }]);
    expect(await recordedPid(dir, 'postgres')).not.toBe(killed);
  });

  test('shows its log when it cannot start', async () => {
    const starting = startPostgres(await newDataDir(), { settings: { no_such_setting: 'on' } });

    await expect(starting).rejects.toThrow('unrecognized configuration parameter "no_such_setting"');
  });
});
