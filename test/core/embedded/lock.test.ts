import { describe, expect, test } from 'vitest';
import { lockDataDir } from '../../../cli/core/embedded/lock.ts';
import { newDataDir } from './support.ts';

describe('the lock on a data folder', () => {
  test('refuses a second holder until the first lets go', async () => {
    const dir = await newDataDir();
    const first = await lockDataDir(dir);

    await expect(lockDataDir(dir)).rejects.toThrow(
      `Another Linepack (process ${process.pid}) is using ${dir}`,
    );

    await first.release();
    await expect(lockDataDir(dir)).resolves.toBeDefined();
  });

  test('is never granted twice to claims made together', async () => {
    const dir = await newDataDir();

    const claims = await Promise.allSettled(Array.from({ length: 5 }, () => lockDataDir(dir)));

    expect(claims.filter(({ status }) => status === 'fulfilled').length).toBeLessThan(2);
  });
});
