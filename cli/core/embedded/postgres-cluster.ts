import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { type Command, type Service, spawnChild } from './child.ts';
import { readIfPresent, writePrivateFile } from './files.ts';
import { type Installation, postgresCommand } from './postgres-command.ts';
import { findProcess } from './processes.ts';

export const USER = 'linepack';
export const DATABASE = 'linepack';

export interface Cluster extends Installation {
  folder: string;
  passwordFile: string;
  service: Service;
}

export function isCreated(cluster: Cluster): boolean {
  return existsSync(join(cluster.folder, 'PG_VERSION'));
}

/** Builds the cluster beside its place and moves it in when whole, so a crash leaves only a draft. */
export async function createCluster(cluster: Cluster): Promise<void> {
  const draft = { ...cluster, folder: `${cluster.folder}.draft` };
  await rm(cluster.passwordFile, { force: true });
  await rm(draft.folder, { recursive: true, force: true, maxRetries: 5 });
  await mkdir(draft.folder, { mode: 0o700 });

  const initdb = postgresCommand(draft, 'initdb', draft.folder, [
    `--username=${USER}`,
    '--auth-local=reject',
    '--auth-host=scram-sha-256',
    '--encoding=UTF8',
    '--locale-provider=builtin',
    '--builtin-locale=C.UTF-8',
    '--no-instructions',
  ]);
  await run(cluster.service, initdb);
  await runOffline(draft, `CREATE DATABASE ${DATABASE}`);
  await rename(draft.folder, cluster.folder);
}

/** The cluster's password. A new one is set when its file is missing, so losing the file loses no data. */
export async function ensurePassword(cluster: Cluster): Promise<string> {
  const kept = readIfPresent(cluster.passwordFile)?.trim();
  if (kept) return kept;

  const password = randomBytes(24).toString('hex');
  await runOffline(cluster, `ALTER ROLE ${USER} PASSWORD '${password}'`);
  writePrivateFile(cluster.passwordFile, `${password}\n`);
  return password;
}

/**
 * PostgreSQL takes any process with its old pid, a zombie included, for a running server, and will not
 * start. Removing the file is safe: its shared memory still keeps two servers off one cluster.
 */
export async function clearStaleLock(cluster: Cluster): Promise<void> {
  const file = join(cluster.folder, 'postmaster.pid');
  // Single-user mode records its pid as a negative number.
  const holder = findProcess(Math.abs(Number.parseInt(readIfPresent(file) ?? '', 10)));
  if (!holder?.commandLine.includes(join(cluster.bin, 'postgres'))) await rm(file, { force: true });
}

async function runOffline(cluster: Cluster, statement: string): Promise<void> {
  await clearStaleLock(cluster);
  const args = ['--single', '-c', 'exit_on_error=on', 'postgres'];
  const command = postgresCommand(cluster, 'postgres', cluster.folder, args);
  await run(cluster.service, { ...command, input: `${statement}\n` });
}

async function run(service: Service, command: Command): Promise<void> {
  const child = await spawnChild(service, command);
  const exitCode = await child.exited;
  await child.stop();
  if (exitCode !== 0) throw child.failure('could not be set up');
}
