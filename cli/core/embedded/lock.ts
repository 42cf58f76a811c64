import { randomInt, randomUUID } from 'node:crypto';
import { mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findRecordedProcess, writePidFile } from './pid-file.ts';
import { assertSupportedPlatform } from './platform.ts';
import type { LiveProcess } from './processes.ts';

interface DataDirLock {
  release(): Promise<void>;
}

const ATTEMPTS = 4;

/**
 * Creates the data folder and claims it for this process.
 *
 * Each contender files a claim of its own and only then looks for rivals, so two can never both win.
 * With one shared lock file they could, when both found it stale and replaced it.
 */
export async function lockDataDir(dir: string): Promise<DataDirLock> {
  assertSupportedPlatform();
  const claims = join(dir, 'lock');
  await mkdir(claims, { recursive: true });

  for (let attempt = 1; ; attempt++) {
    const claim = join(claims, `${randomUUID()}.pid`);
    const release = (): Promise<void> => rm(claim, { force: true });
    writePidFile(claim, process.pid);
    const rival = await findRival(claims, claim);
    if (!rival) return { release };

    await release();
    if (attempt === ATTEMPTS) {
      throw new Error(
        `Another Linepack (process ${rival.pid}) is using ${dir}. Stop it, or choose another --data-dir.`,
      );
    }
    // Two that start together both step back, and chance lets one of them in.
    await sleep(randomInt(10, 100));
  }
}

async function findRival(claims: string, ownClaim: string): Promise<LiveProcess | undefined> {
  for (const name of await readdir(claims)) {
    const claim = join(claims, name);
    if (claim === ownClaim || !name.endsWith('.pid')) continue;
    const rival = findRecordedProcess(claim);
    if (rival) return rival;
    await rm(claim, { force: true });
  }
  return undefined;
}
