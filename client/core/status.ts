import { differenceInSeconds } from 'date-fns/differenceInSeconds';
import { subMilliseconds } from 'date-fns/subMilliseconds';
import { subMinutes } from 'date-fns/subMinutes';
import { type Db, databaseOf } from '../../db/core/connection.ts';
import { currentFailures } from '../../db/core/failures/failures.ts';
import {
  countOverdueTimers,
  countOwedBreaches,
  oldestWaitingMessage,
  tryStoring,
  verdictsStoppedBy,
} from '../../db/core/health.ts';
import { countWaitingMessages } from '../../db/core/inbox/relay.ts';
import { marketLockUsers } from '../../db/core/sessions.ts';
import { OPERATOR } from '../../schemas/core/participants.ts';
import type { Engine } from './engine.ts';
import { actAs, type Session } from './session.ts';
import { oneAtATime, withTimeout } from './timeout.ts';

export interface Readiness {
  postgres: boolean;
  receiving: boolean;
  temporal: boolean;
  worker: boolean;
  /** False while messages are waiting and none has been decided lately. */
  verdicts: boolean;
  /** False while a new sandbox is still sending its demo messages. */
  loaded: boolean;
}

const PROBE_MS = 3000;

const holds = (probe: Promise<boolean>): Promise<boolean> => withTimeout(PROBE_MS, probe).catch(() => false);

/** The engine on connections that nothing else uses and that do not retry, so it answers when the rest cannot. */
export function forMonitoring(engine: Engine): Engine {
  const { db } = databaseOf(engine.db).pools.monitor;
  return { ...engine, db, intake: db };
}

const receiptProbes = new WeakMap<Db, () => Promise<boolean>>();

/** Tried on the connections that receiving uses, and not on those for monitoring. */
export function canReceive({ db }: Engine): Promise<boolean> {
  const { db: intake } = databaseOf(db).pools.intake;
  const probe = receiptProbes.get(intake) ?? oneAtATime(() => tryStoring(intake).then(() => true));
  receiptProbes.set(intake, probe);
  return holds(probe());
}

/** Verdicts may pause for as long as a process may be frozen. */
export async function verdictsFlow({ engine: { db }, now }: Session): Promise<boolean> {
  return !(await verdictsStoppedBy(db, subMilliseconds(now, databaseOf(db).limits.frozenMs)));
}

export async function readiness(engine: Engine): Promise<Readiness> {
  const { workflows } = engine;
  const operator = withTimeout(PROBE_MS, actAs(forMonitoring(engine), OPERATOR));
  const [postgres, receiving, temporal, worker, verdicts, loaded] = await Promise.all([
    holds(operator.then(() => true)),
    canReceive(engine),
    workflows.reachable(),
    holds(operator.then(({ store }) => workflows.polled(store.id))),
    holds(operator.then(verdictsFlow)),
    holds(operator.then(({ store }) => store.pendingDemo === null)),
  ]);
  return { postgres, receiving, temporal, worker, verdicts, loaded };
}

/** Messages that Temporal has not yet confirmed. */
export function inboxBacklog({ db }: Engine): Promise<number> {
  return countWaitingMessages(db);
}

export interface VitalSigns {
  /** How long the oldest message has waited for Temporal to confirm it. */
  inboxLagSeconds: number;
  /** Deadlines that passed over a minute ago, and have not been acted on. */
  overdueTimers: number;
  owedBreaches: { kind: string; type: string; count: number }[];
}

export async function vitalSigns({ engine: { db }, now }: Session): Promise<VitalSigns> {
  return {
    inboxLagSeconds: Math.max(0, differenceInSeconds(now, (await oldestWaitingMessage(db)) ?? now)),
    overdueTimers: await countOverdueTimers(db, subMinutes(now, 1)),
    owedBreaches: await countOwedBreaches(db),
  };
}

export interface StallSigns {
  verdictsFlow: boolean;
  lockHeldSeconds: number;
  lockWaitSeconds: number;
  failing: number;
  givenUp: number;
}

export async function stallSigns(session: Session): Promise<StallSigns> {
  const users = await marketLockUsers(session.engine.db);
  const failures = await currentFailures(session.engine.db);
  const givenUp = failures.filter(({ givenUpAt }) => givenUpAt).length;
  return {
    verdictsFlow: await verdictsFlow(session),
    lockHeldSeconds: users.find(({ granted }) => granted)?.seconds ?? 0,
    lockWaitSeconds: users.find(({ granted }) => !granted)?.seconds ?? 0,
    failing: failures.length - givenUp,
    givenUp,
  };
}

export interface PoolUse {
  pool: string;
  size: number;
  inUse: number;
  waiting: number;
  blocked: number;
}

/** This process's own pools. */
export function poolUse({ db }: Engine): PoolUse[] {
  return Object.values(databaseOf(db).pools).map(({ name, size, blocked, driver }) => ({
    pool: name,
    size,
    inUse: driver.totalCount - driver.idleCount,
    waiting: driver.waitingCount,
    blocked,
  }));
}
