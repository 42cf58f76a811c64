/** How long PostgreSQL, and those who wait on it, put up with each kind of delay. */
export interface TimeLimits {
  /** A process that says nothing for this long in a transaction is taken to be frozen, and loses it. */
  frozenMs: number;
  /** One wait for a lock. The work is then undone, and tried again after a pause. */
  lockMs: number;
  /** All the tries together. */
  busyMs: number;
  /** One statement, or one pause between statements. Long work is exempt. */
  statementMs: number;
  /** A message whose own deciding has failed for this long is refused. */
  failingMs: number;
}

const LONGEST_SECONDS = 86_400;

export function timeLimitsFrom(env: NodeJS.ProcessEnv): TimeLimits {
  function ms(name: string, usualSeconds: number): number {
    const text = env[name]?.trim() || String(usualSeconds);
    if (!/^[1-9]\d*$/.test(text) || Number(text) > LONGEST_SECONDS)
      throw new Error(`${name} is "${text}". Give a whole number of seconds, from 1 to ${LONGEST_SECONDS}.`);
    return Number(text) * 1000;
  }
  return {
    frozenMs: ms('LINEPACK_FROZEN_SECONDS', 20),
    lockMs: ms('LINEPACK_LOCK_SECONDS', 2),
    busyMs: ms('LINEPACK_BUSY_SECONDS', 45),
    statementMs: ms('LINEPACK_STATEMENT_SECONDS', 300),
    failingMs: ms('LINEPACK_FAILING_SECONDS', 120),
  };
}
