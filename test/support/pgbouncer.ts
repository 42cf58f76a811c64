import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { choosePort } from '../../cli/core/embedded/ports.ts';

// Debian puts it where only root looks.
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };

/** As root on Debian, as in a fresh container, a missing PgBouncer is installed. */
export function ensurePgBouncer() {
  if (!spawnSync('pgbouncer', ['--version'], { env }).error || process.getuid() !== 0) return;
  console.error('Some tests need PgBouncer. Installing it with apt-get...');
  const script = 'apt-get update && apt-get install --yes --no-install-recommends pgbouncer';
  spawnSync('sh', ['-c', script], {
    stdio: ['ignore', 'ignore', 2],
    env: { ...env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

/** Starts PgBouncer in transaction mode before a PostgreSQL. `to` gives a database's address through it. */
export async function startPgBouncer(postgresUrl) {
  const { hostname, port: postgresPort, username, password } = new URL(postgresUrl);
  const port = await choosePort();
  const dir = await mkdtemp(join(tmpdir(), 'linepack-pgbouncer-'));
  const file = join(dir, 'pgbouncer.ini');
  await writeFile(
    file,
    `[databases]
* = host=${hostname} port=${postgresPort} user=${username} password=${password}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
server_round_robin = 1
max_client_conn = 300
`,
  );
  // It refuses to run as root.
  const child = spawn('pgbouncer', [...(process.getuid() === 0 ? ['--user', 'nobody'] : []), file], { env });
  let log = '';
  await new Promise((resolve, reject) => {
    child.on('error', () => reject(new Error('These tests need PgBouncer. Install the pgbouncer package.')));
    child.on('exit', () => reject(new Error(`PgBouncer did not start:\n${log}`)));
    child.stderr.on('data', (chunk) => {
      log += chunk;
      if (log.includes('process up')) resolve();
    });
  });
  child.stderr.removeAllListeners('data').resume();
  return {
    to: (databaseUrl) => Object.assign(new URL(databaseUrl), { port }).href,
    async stop() {
      child.kill('SIGKILL');
      await once(child, 'exit');
      await rm(dir, { recursive: true });
    },
  };
}
