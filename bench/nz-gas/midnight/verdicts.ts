import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { countOf } from '../../core/database.ts';
import type { Sandbox } from '../../core/sandbox.ts';
import { icpOf } from '../registry/load.ts';
import { sendGnt } from '../switch/gnt.ts';

export interface Verdict {
  ms: number;
  /** In `Date.now()`'s terms. */
  at: number;
}

/** One that is answered 202 is timed until its verdict is on record. */
export async function timeVerdict(sandbox: Sandbox, pool: pg.Pool, serial: number): Promise<Verdict> {
  const sent = Date.now();
  await sendGnt(sandbox, serial, [201, 202]);
  const undecided = `messages where kind = 'nz-switch' and subject = $1 and decided_at is null`;
  while ((await countOf(pool, undecided, icpOf(serial))) > 0) await sleep(500);
  return { ms: Date.now() - sent, at: Date.now() };
}

/** Sends a GNT each second until `over` settles, without waiting for the last one's answer. */
export async function verdictsUntil(
  over: Promise<unknown>,
  serials: number[],
  time: (serial: number) => Promise<Verdict>,
): Promise<Verdict[]> {
  const sent: Promise<Verdict>[] = [];
  for (const serial of serials) {
    const verdict = time(serial);
    // A failure is thrown below, once the sandbox can be stopped in good order.
    verdict.catch(() => {});
    sent.push(verdict);
    if (await Promise.race([over.then(() => true), sleep(1000, false)])) break;
  }
  return Promise.all(sent);
}
