import { setTimeout as sleep } from 'node:timers/promises';

const PAUSE_MS = 100;
/** Far longer than any process takes to come back. */
const PATIENCE_MS = 5 * 60_000;

/** Tries something until it no longer throws, for a limited time. */
export async function persist<T>(what: string, signal: AbortSignal, attempt: () => Promise<T>): Promise<T> {
  const giveUpAt = performance.now() + PATIENCE_MS;
  for (;;) {
    signal.throwIfAborted();
    try {
      return await attempt();
    } catch (cause) {
      if (performance.now() > giveUpAt) throw new Error(`Gave up on ${what}: ${cause}`, { cause });
    }
    await sleep(PAUSE_MS);
  }
}

/** Waits for a count of outstanding work to fall to a level. It gives up if the count stops falling. */
export async function drain(
  what: string,
  signal: AbortSignal,
  level: number,
  count: () => Promise<number>,
): Promise<void> {
  for (let least = Infinity; least > level; ) {
    least = await persist(what, signal, async () => {
      const left = await count();
      if (left >= least) throw new Error(`${left} still to do`);
      return left;
    });
    if (least > level) await sleep(PAUSE_MS);
  }
}
