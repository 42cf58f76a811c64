import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import pg from 'pg';
import { expect, onTestFinished, vi } from 'vitest';
import { openMarket } from './market.ts';
import { query } from './servers.ts';

/** A market that closes with the test. `limits` are `LINEPACK_*_SECONDS` settings, by their middle word. */
export async function marketWithLimits(limits = {}, options = {}) {
  const env = Object.fromEntries(
    Object.entries(limits).map(([name, seconds]) => [`LINEPACK_${name.toUpperCase()}_SECONDS`, `${seconds}`]),
  );
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const market = await openMarket(options).finally(() => vi.unstubAllEnvs());
  onTestFinished(market.close);
  return { ...market, env, sql: (text, values) => query(market.databaseUrl, text, values) };
}

/** Stops a process that the test started. Gives the function that lets it go on. */
export function freeze(child) {
  const thaw = () => void child.kill('SIGCONT');
  child.kill('SIGSTOP');
  onTestFinished(thaw);
  return thaw;
}

/** Makes the next row written to a table take a second. `reached` resolves while that transaction sleeps. */
export async function slowOnce(databaseUrl, table, event = 'insert') {
  await query(
    databaseUrl,
    `create sequence slowed;
     create function slow() returns trigger language plpgsql as
       $$ begin if nextval('slowed') = 1 then perform pg_sleep(1.5); end if; return null; end $$;
     create trigger slow after ${event} on ${table} for each row execute function slow()`,
  );
  const sleeping = `select from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'`;
  return { reached: () => expect.poll(() => query(databaseUrl, sleeping), { interval: 20 }).toHaveLength(1) };
}

/** Holds a lock from a session that is not Linepack's, and so has no time limit. Gives the function that frees it. */
export async function hold(databaseUrl, statement) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  await client.query(`begin; ${statement}`);
  let ended;
  const free = () => {
    ended ??= client.end();
    return ended;
  };
  onTestFinished(free);
  return free;
}

/** Starts a process that takes the market lock, and freezes itself at one point of its transaction. */
export async function frozenAt(point, databaseUrl, env) {
  const script = fileURLToPath(new URL('freezing-process.ts', import.meta.url));
  const child = spawn(process.execPath, ['--import', 'tsx', script, point, databaseUrl], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  await once(child.stdout, 'data');
}

export async function advisoryLocks(databaseUrl) {
  return query(
    databaseUrl,
    `select classid::int as kind, mode from pg_locks join pg_database on oid = database
     where locktype = 'advisory' and datname = current_database()`,
  );
}

/** The verdict that a message gets in the end. */
export async function verdictOf(sender, { body }) {
  const read = () => sender.read(`/v1/messages/${body.messageId}`);
  await expect.poll(async () => (await read()).status, { timeout: 60_000 }).not.toBe('received');
  return (await read()).status;
}

export async function metric(market, name) {
  const lines = (await market.operator.read('/metrics')).split('\n');
  return Number(lines.find((line) => line.startsWith(`linepack_${name} `))?.split(' ')[1]);
}
