import { once, setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { readStore } from '../../../db/core/store/store.ts';
import { distinct } from '../../../rules/core/lists.ts';
import type { Engine } from '../engine.ts';
import { postDueBatches } from '../mailbox/posting.ts';
import type { ClientMarket } from '../market.ts';
import { notingFailures } from '../set-aside.ts';
import { warnOfDeadlines } from './deadline-warnings.ts';
import { sendNextEmail } from './emails.ts';
import { finishFiles } from './finish-files.ts';
import { watchSessions } from './frozen-sessions.ts';
import type { Poller } from './poller.ts';
import { relayOnce } from './relay.ts';
import { reviveWorkflows } from './revive-workflows.ts';
import { keepSchedules } from './schedules.ts';
import { watchWorkflows } from './watch-workflows.ts';
import { callWebhooks } from './webhooks.ts';

export interface Background {
  stop(): Promise<void>;
}

/** Every loop that a server runs. */
function pollersOf(engine: Engine): Poller[] {
  const inHand = new Map<string, Promise<unknown>>();
  const relay: Poller = {
    name: 'relay',
    pauseMs: 500,
    wakesOn: 'work',
    poll: () => relayOnce(engine, inHand).finally(() => engine.bell.dispatchEvent(new Event('relayed'))),
    drain: () => Promise.all(inHand.values()),
  };
  return [
    relay,
    // Apart from the relay, so that a file which has to wait for a lock holds up no message.
    { name: 'finishing of files', pauseMs: 2000, wakesOn: 'relayed', poll: finishFiles },
    { name: 'watch on frozen processes', pauseMs: 500, poll: watchSessions(engine) },
    { name: 'keeping of schedules', pauseMs: 2000, poll: keepSchedules(engine) },
    { name: 'warning of deadlines', pauseMs: 5000, poll: warnOfDeadlines },
    { name: 'watch on workflows', pauseMs: 10_000, poll: watchWorkflows(engine) },
    { name: 'reviving of workflows', pauseMs: 5000, poll: reviveWorkflows(engine) },
    { name: 'sending of batches', pauseMs: 10_000, poll: postDueBatches },
    { name: 'sending of e-mail', pauseMs: 1000, poll: sendNextEmail },
    { name: 'calling of webhooks', pauseMs: 500, poll: callWebhooks },
    ...marketPollers(engine.markets).map(whileItsMarketRuns),
  ];
}

function marketPollers(markets: readonly ClientMarket[]): Poller[] {
  return distinct(markets.flatMap(({ pollers = [] }) => pollers));
}

/** The store is read for each round, since a market can be added to it at any time. */
function whileItsMarketRuns(poller: Poller): Poller {
  async function poll(engine: Engine): Promise<boolean> {
    const { markets } = await readStore(engine.db, engine.markets);
    return marketPollers(markets).includes(poller) && poller.poll(engine);
  }
  return { ...poller, poll };
}

/** Runs the relay and every other poller. Any number of processes may do so at once. */
export function startBackground(engine: Engine): Background {
  const stopping = new AbortController();
  // Every poller listens for it.
  setMaxListeners(0, stopping.signal);
  const running = Promise.all(pollersOf(engine).map((poller) => run(engine, poller, stopping.signal)));
  return {
    stop: async () => {
      stopping.abort();
      await running;
    },
  };
}

async function run(engine: Engine, poller: Poller, stopping: AbortSignal): Promise<void> {
  const { name, pauseMs, wakesOn } = poller;
  const poll = notingFailures(engine, name, () => poller.poll(engine));
  while (!stopping.aborted) {
    const paused = new AbortController();
    const { signal } = paused;
    // Listening from before the round, so that a ring during it is not missed.
    const rung = wakesOn ? [once(engine.bell, wakesOn, { signal })] : [];
    const interrupted = Promise.race([...rung, once(stopping, 'abort', { signal })]).catch(() => {});
    if (!(await poll())) await Promise.race([interrupted, sleep(pauseMs, null, { signal }).catch(() => {})]);
    paused.abort();
  }
  await poller.drain?.();
}
