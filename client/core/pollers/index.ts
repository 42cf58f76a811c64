import { once, setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Engine } from '../engine.ts';
import { processesOf } from '../market.ts';
import { notingFailures } from '../set-aside.ts';
import { warnOfDeadlines } from './deadline-warnings.ts';
import { finishFiles } from './finish-files.ts';
import { watchSessions } from './frozen-sessions.ts';
import { relayOnce } from './relay.ts';
import { reviveWorkflows } from './revive-workflows.ts';
import { keepSchedules } from './schedules.ts';
import { watchWorkflows } from './watch-workflows.ts';
import { callWebhooks } from './webhooks.ts';

const RELAY_PAUSE_MS = 500;
const FILES_PAUSE_MS = 2000;
const SESSIONS_PAUSE_MS = 500;
const WEBHOOK_PAUSE_MS = 500;
const SCHEDULE_PAUSE_MS = 2000;
const WARNING_PAUSE_MS = 5000;
const REVIVAL_PAUSE_MS = 5000;
const WATCH_PAUSE_MS = 10_000;

export interface Background {
  stop(): Promise<void>;
}

/** Runs the relay and all other work that is done in rounds. Any number of processes may do so at once. */
export function startBackground(engine: Engine): Background {
  const stopping = new AbortController();
  // Every round listens for it.
  setMaxListeners(0, stopping.signal);
  const inHand = new Map<string, Promise<unknown>>();
  const relayed = new EventTarget();
  const ringForFiles = (): void => void relayed.dispatchEvent(new Event('work'));

  async function repeat(
    name: string,
    round: () => Promise<boolean>,
    pauseMs: number,
    bell = new EventTarget(),
  ): Promise<void> {
    const noted = notingFailures(engine, name, round);
    while (!stopping.signal.aborted) {
      const paused = new AbortController();
      const { signal } = paused;
      // Listening from before the round, so that a ring during it is not missed.
      const interrupted = Promise.race([
        once(bell, 'work', { signal }),
        once(stopping.signal, 'abort', { signal }),
      ]).catch(() => {});
      const busy = await noted();
      if (!busy) await Promise.race([interrupted, sleep(pauseMs, null, { signal }).catch(() => {})]);
      paused.abort();
    }
  }

  const running = Promise.all([
    repeat('relay', () => relayOnce(engine, inHand).finally(ringForFiles), RELAY_PAUSE_MS, engine.bell),
    // Apart from the relay, so that a file which has to wait for a lock holds up no message.
    repeat('finishing of files', () => finishFiles(engine), FILES_PAUSE_MS, relayed),
    repeat('watch on frozen processes', watchSessions(engine), SESSIONS_PAUSE_MS),
    repeat('keeping of schedules', keepSchedules(engine), SCHEDULE_PAUSE_MS),
    repeat('warning of deadlines', () => warnOfDeadlines(engine), WARNING_PAUSE_MS),
    repeat('watch on workflows', watchWorkflows(engine), WATCH_PAUSE_MS),
    repeat('reviving of workflows', reviveWorkflows(engine), REVIVAL_PAUSE_MS),
    repeat('calling of webhooks', () => callWebhooks(engine), WEBHOOK_PAUSE_MS),
    ...processesOf(engine.markets)
      .flatMap(({ pollers }) => pollers?.(engine) ?? [])
      .map(({ name, round, pauseMs }) => repeat(name, round, pauseMs)),
  ]);
  return {
    stop: async () => {
      stopping.abort();
      await running;
      await Promise.all(inHand.values());
    },
  };
}
