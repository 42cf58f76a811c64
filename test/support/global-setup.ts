import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findTemporalBinary } from '../../cli/core/embedded/binaries.ts';
import { startPostgres } from '../../cli/core/embedded/postgres.ts';
import { startTemporal } from '../../cli/core/embedded/temporal.ts';
import { openDatabase } from '../../db/core/connection.ts';
import { migrate } from '../../db/core/migrate.ts';
import { bundleWorkflows } from '../../worker/bundle.ts';
import { ensureChromium } from './chromium.ts';
import { INSTALLED } from './installed.ts';
import { ensureOpenSsh } from './openssh.ts';
import { ensurePgBouncer } from './pgbouncer.ts';

const POSTGRES_SETTINGS = {
  max_connections: '300',
  // Nothing here need outlast a crash.
  fsync: 'off',
  full_page_writes: 'off',
  // It would visit each of several hundred databases every minute.
  autovacuum: 'off',
};

/** Makes the database that each market copies, which is quicker than migrating. Gives its name. */
async function migratedDatabase(serverUrl) {
  const [server, url] = [openDatabase(serverUrl, () => {}), new URL(serverUrl)];
  await server.pool.query('create database migrated').finally(server.close);
  url.pathname = 'migrated';
  const database = openDatabase(url.href, () => {});
  await migrate(database).finally(database.close);
  return 'migrated';
}

/** Every worker would parse the source map as it starts, so the tests' bundle has an empty one. */
async function workflowCode() {
  const { code } = await bundleWorkflows(INSTALLED.map(({ workflows }) => workflows));
  const empty = { version: 3, file: 'workflows.js', sources: [], names: [], mappings: '' };
  return code.slice(0, code.lastIndexOf('base64,')).concat('base64,', btoa(JSON.stringify(empty)));
}

/** One PostgreSQL and one Temporal serve every test file. Each market has a database of its own. */
export default async function setup({ provide }) {
  const dir = await mkdtemp(join(tmpdir(), 'linepack-test-'));
  const bundlePath = join(dir, 'workflows.js');
  await writeFile(bundlePath, await workflowCode());
  const postgres = await startPostgres(dir, { settings: POSTGRES_SETTINGS });
  const temporal = await startTemporal(dir, { ui: false });

  ensureOpenSsh();
  ensurePgBouncer();
  provide('chromiumPath', ensureChromium());
  provide('postgresUrl', postgres.url);
  provide('migratedDatabase', await migratedDatabase(postgres.url));
  provide('temporalAddress', temporal.address);
  provide('testServerPath', await findTemporalBinary('temporal-test-server'));
  provide('bundlePath', bundlePath);
  provide('scratch', dir);

  return async () => {
    await temporal.stop();
    await postgres.stop();
    await rm(dir, { recursive: true, force: true });
  };
}
