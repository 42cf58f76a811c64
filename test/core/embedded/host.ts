import { lockDataDir } from '../../../cli/core/embedded/lock.ts';
import { startPostgres } from '../../../cli/core/embedded/postgres.ts';
import { startTemporal } from '../../../cli/core/embedded/temporal.ts';

const dir = process.argv[2];
if (!dir) throw new Error('Give the data folder as the first argument.');

await lockDataDir(dir);
const [postgres, temporal] = await Promise.all([startPostgres(dir), startTemporal(dir, { ui: false })]);

process.once('SIGTERM', async () => {
  await Promise.all([postgres.stop(), temporal.stop()]);
  process.exit();
});
process.send?.({ url: postgres.url, address: temporal.address });
