import { join } from 'node:path';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { openDatabase } from '../../../db/core/connection.ts';
import { knownMigrations, migrate } from '../../../db/core/migrate.ts';
import { launch, linepack } from '../../support/cli.ts';
import { startPgBouncer } from '../../support/pgbouncer.ts';
import { newDatabase, newFolder, query } from '../../support/servers.ts';
import { advisoryLocks, marketWithLimits } from '../../support/stalls.ts';

let pgBouncer;
beforeAll(async () => {
  pgBouncer = await startPgBouncer(inject('postgresUrl'));
});
afterAll(() => pgBouncer.stop());

const on = (url) => ({ DATABASE_URL: url, TEMPORAL_ADDRESS: inject('temporalAddress') });
const commands = async () => [['server', '--port', '0', '--data-dir', await newFolder()], ['worker']];
const runBoth = async (url) => Promise.all((await commands()).map((args) => linepack(args, on(url))));

const LATER_MIGRATION = `insert into drizzle.__drizzle_migrations (hash, created_at) values ('later', 9999999999999)`;
const REFUSAL = [1, expect.stringMatching(/A later release .* Run that release/)];

test('through PgBouncer, migrate, backup and restore work and leave no lock', async () => {
  const [first, second] = [await newDatabase(), await newDatabase()];
  const file = join(await newFolder(), 'backup.gz');
  const succeeds = async (url, ...args) =>
    expect(await linepack(args, on(pgBouncer.to(url)))).toMatchObject({ code: 0, stderr: '' });

  await Promise.all([succeeds(first, 'migrate'), succeeds(first, 'migrate')]);
  expect(await advisoryLocks(first)).toEqual([]);
  expect(await query(first, 'select from drizzle.__drizzle_migrations')).toHaveLength(knownMigrations());
  await query(first, `insert into wakeups (kind, subject) values ('kept', 'in the backup')`);
  await succeeds(first, 'backup', file);
  await succeeds(second, 'restore', file);

  expect([await advisoryLocks(first), await advisoryLocks(second)]).toEqual([[], []]);
  expect(await query(second, 'select kind from wakeups')).toEqual([{ kind: 'kept' }]);
});

test('a server and a worker stop when a later release migrates their database', async () => {
  const { databaseUrl, sql } = await marketWithLimits({}, { worker: false });
  const running = (await commands()).map((args) => launch(args, on(databaseUrl)));
  await running[0].prints('Server listening at');
  await running[1].prints('The worker has started');

  await sql(LATER_MIGRATION);
  for (const run of running) expect([await run.exited, run.stderr]).toEqual(REFUSAL);
});

test('nor do they start on such a database', async () => {
  const url = await newDatabase();
  const database = openDatabase(url, () => {});
  await migrate(database).finally(database.close);
  await query(url, LATER_MIGRATION);
  for (const { code, stderr, stdout } of await runBoth(url))
    expect([code, stderr, stdout]).toEqual([...REFUSAL, '']);
});

test('a server and a worker refuse a database that has yet to be migrated, and say what to run', async () => {
  const url = await newDatabase();
  const database = openDatabase(url, () => {});
  await migrate(database, knownMigrations() - 1).finally(database.close);
  for (const { code, stderr } of await runBoth(url))
    expect([code, stderr]).toEqual([1, expect.stringContaining('Run `linepack migrate`')]);
});
