import { databaseOf } from '../../../db/core/connection.ts';
import { currentFailures, type FailureRow } from '../../../db/core/failures/failures.ts';
import { POOL_SIZES, type PoolName } from '../../../db/core/pool.ts';
import { busyConnections, type MarketLockUser, marketLockUsers } from '../../../db/core/sessions.ts';
import type { Session } from '../session.ts';
import { canReceive, verdictsFlow } from '../status.ts';
import { check, type Finding } from './finding.ts';

/** Ordinary work holds the market lock for well under the time that one wait for it may last. */
const WAITS_TOLERATED = 2;
const EXAMPLES = 3;

export async function checkReceipt({ engine }: Session): Promise<Finding[]> {
  return [
    check('servers', await canReceive(engine), {
      ok: 'A message can be stored',
      fault: 'A message cannot be stored, so nothing is being received',
      remedy: 'Check that PostgreSQL is not read-only, and that nothing has locked the table `messages`.',
    }),
  ];
}

export async function checkLocks({ engine: { db } }: Session): Promise<Finding[]> {
  const tooLong = (WAITS_TOLERATED * databaseOf(db).limits.lockMs) / 1000;
  const slow = (await marketLockUsers(db)).filter(({ seconds }) => seconds > tooLong);
  const stalling = slow.some(({ exclusive, silentSeconds }) => exclusive || silentSeconds > tooLong);
  const text = slow.slice(0, EXAMPLES).map(describeUser).join('; ');
  const full = (await busyConnections(db)).filter(({ pool, count }) => count >= POOL_SIZES[pool as PoolName]);
  return [
    check('servers', slow.length === 0, {
      ok: `No session has held or waited for the market lock for over ${tooLong} seconds`,
      ...(stalling ? { fault: text } : { warning: text }),
      remedy: `Let an import finish. Otherwise end the session with \`select pg_terminate_backend(${slow[0]?.pid})\`, which undoes its work.`,
    }),
    check('servers', full.length === 0, {
      ok: 'No process has a pool with every connection in use',
      warning: `Process ${full[0]?.process} has all its ${full[0]?.pool} connections in use`,
      remedy: 'If that lasts, look in pg_stat_activity for what they are waiting on.',
    }),
  ];
}

function describeUser({ pid, name, granted, exclusive, seconds }: MarketLockUser): string {
  const doing = granted ? `held the market lock` : 'waited for the market lock';
  const effect = exclusive ? 'verdicts' : 'changes of reference data';
  return `Session ${pid} (${name || 'unnamed'}) has ${doing} for ${Math.round(seconds)} seconds, which holds up ${effect}`;
}

export async function checkFlow(session: Session): Promise<Finding[]> {
  const failures = await currentFailures(session.engine.db);
  const failing = failures.filter(({ givenUpAt }) => !givenUpAt);
  const givenUp = failures.filter(({ givenUpAt }) => givenUpAt);
  return [
    check('cases', await verdictsFlow(session), {
      ok: 'Verdicts are flowing, or no message is waiting for one',
      fault: 'Messages are waiting, and none has been decided lately',
      remedy: 'Mend any other fault listed here, and check that a worker is running.',
    }),
    check('cases', failing.length === 0, {
      ok: 'No message, timer or round keeps failing',
      fault: `${failing.length} pieces of work keep failing: ${examplesOf(failing)}`,
      remedy: 'Mend the cause, which the logs give in full. Each is tried again by itself.',
    }),
    check('cases', givenUp.length === 0, {
      ok: 'Nothing has been given up in the last week',
      warning: `${givenUp.length} pieces of work were given up in the last week: ${examplesOf(givenUp.reverse())}`,
      remedy: 'Mend the cause, and ask the sender of each message to send it again.',
    }),
  ];
}

function examplesOf(failures: FailureRow[]): string {
  return failures
    .slice(0, EXAMPLES)
    .map(({ work, item, count, error }) => `${work} ${item}, ${count} times (${error})`)
    .join('; ');
}
