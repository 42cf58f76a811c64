import { writeSync } from 'node:fs';
import { sql } from 'drizzle-orm';
import { from as copyFrom } from 'pg-copy-streams';
import { openDatabase } from '../../db/core/connection.ts';
import { lockMarket } from '../../db/core/locks.ts';
import { sessionOf } from '../../db/core/session.ts';

// Takes the market lock and then stops itself, as a process does whose machine is suspended.
const [point, databaseUrl] = process.argv.slice(2);

function freeze() {
  writeSync(1, 'frozen\n');
  process.kill(process.pid, 'SIGSTOP');
}

const POINTS = {
  'between statements': freeze,
  async 'in a result'(tx) {
    // Far more than the sockets' buffers hold.
    sessionOf(tx).client.connection.stream.once('data', freeze);
    await tx.execute(sql`select repeat('x', 10000) from generate_series(1, 50000)`);
  },
  async 'in a COPY'(tx) {
    await tx.execute(sql`create temporary table lines (line text) on commit drop`);
    const copy = sessionOf(tx).client.query(copyFrom('copy lines from stdin'));
    await new Promise((resolve) => copy.write('first\n', resolve));
    freeze();
  },
};

await openDatabase(databaseUrl, () => {}).db.transaction(async (tx) => {
  await lockMarket(tx);
  await POINTS[point](tx);
});
