import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findTemporalBinary } from '../../cli/core/embedded/binaries.ts';
import { startPostgres } from '../../cli/core/embedded/postgres.ts';
import { startTemporal } from '../../cli/core/embedded/temporal.ts';
import { bundleWorkflows } from '../../worker/bundle.ts';
import { ensureChromium } from './chromium.ts';
import { INSTALLED } from './installed.ts';
import { ensureOpenSsh } from './openssh.ts';
import { ensurePgBouncer } from './pgbouncer.ts';

/** One PostgreSQL and one Temporal serve every test file. Each market has a database of its own. */
export default async function setup({ provide }) {
  const dir = await mkdtemp(join(tmpdir(), 'linepack-test-'));
  const postgres = await startPostgres(dir, { settings: { fsync: 'off', max_connections: '300' } });
  const temporal = await startTemporal(dir, { ui: false });
  const bundlePath = join(dir, 'workflows.js');
  await writeFile(bundlePath, (await bundleWorkflows(INSTALLED.map(({ workflows }) => workflows))).code);

  ensureOpenSsh();
  ensurePgBouncer();
  provide('chromiumPath', ensureChromium());
  provide('postgresUrl', postgres.url);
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
