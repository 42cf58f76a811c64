import { join } from 'node:path';
import { type Command, SHARED_FOLDER } from './child.ts';
import { type Account, handOver, succeedsAs } from './postgres-account.ts';

export interface Installation {
  bin: string;
  account: Account | undefined;
}

/** A PostgreSQL program's command line for a cluster, which is first made over to the account. */
export function postgresCommand(
  { bin, account }: Installation,
  program: 'initdb' | 'postgres',
  cluster: string,
  args: string[],
): Command {
  if (account) handOver(cluster, account);
  const isReachable = !account || succeedsAs(account, '/bin/sh', '-c', 'cd "$0"', cluster);
  if (!isReachable && process.platform !== 'linux') {
    throw new Error(
      `PostgreSQL cannot run as root, and no other user may enter ${cluster}. ` +
        'Run Linepack as an ordinary user, or choose another --data-dir.',
    );
  }
  return {
    file: join(bin, program),
    args,
    account,
    // A folder inherited open is reached without passing through its parents, which so stay private.
    sharedFolder: isReachable ? undefined : cluster,
    env: { PGDATA: isReachable ? cluster : SHARED_FOLDER, LC_ALL: 'C', TZ: 'UTC' },
  };
}
