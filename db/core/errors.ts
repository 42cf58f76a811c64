import { DrizzleQueryError } from 'drizzle-orm';
import pg from 'pg';

/** A lock or a connection could not be had in time, and nothing was changed. */
export class Busy extends Error {
  override name = 'Busy';

  constructor(readonly reason: string) {
    super(`Linepack is busy: ${reason}. Nothing was changed. Try again, or run \`linepack doctor\`.`);
  }
}

/** A failed query's error quotes its parameters, which may be customers' details. Its cause does not. */
export function withoutParameters(error: unknown): unknown {
  return error instanceof DrizzleQueryError ? error.cause : error;
}

export function sqlStateOf(error: unknown): string | undefined {
  const cause = withoutParameters(error);
  return cause instanceof pg.DatabaseError ? cause.code : undefined;
}

const LOCK_TIMEOUT = '55P03';
const DEADLOCK = '40P01';
const TOO_MANY_CONNECTIONS = '53300';

/** The error as a `Busy`, if it means that the work only has to wait. */
export function asBusy(error: unknown): Busy | undefined {
  const cause = withoutParameters(error);
  if (cause instanceof Busy) return cause;
  const state = sqlStateOf(cause);
  if (state === LOCK_TIMEOUT || state === DEADLOCK) return new Busy('other work holds a lock that it needs');
  return state === TOO_MANY_CONNECTIONS ? new Busy('PostgreSQL has no connection to spare') : undefined;
}

// The driver has no class of its own for these errors.
const lostConnections = new WeakSet<object>();

/** Notes an error of the driver's, if it means that there is no connection. Says if it does. */
export function noteLostConnection(error: unknown): boolean {
  const lost =
    error instanceof pg.DatabaseError
      ? /^(08|57P|25P0[34])/.test(error.code ?? '')
      : !(error instanceof TypeError || error instanceof RangeError || error instanceof Busy);
  if (lost && error instanceof Error) lostConnections.add(error);
  return lost;
}

export function isLostConnection(error: unknown): boolean {
  const cause = withoutParameters(error);
  return cause instanceof Error && lostConnections.has(cause);
}

/** SQLSTATE classes that blame the data or a routine, such as 22 for a value out of range and 23 for a broken constraint. */
const BLAMES_THE_WORK = /^(21|22|23|54|P0)/;

/**
 * Whether PostgreSQL failed, and not the work: it is away, busy, full, read-only or wrongly set up.
 * Such a failure is never counted against a message or a job.
 */
export function isOutage(error: unknown): boolean {
  const state = sqlStateOf(error);
  return isLostConnection(error) || !!asBusy(error) || (state !== undefined && !BLAMES_THE_WORK.test(state));
}
