import { execFileSync, spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

export interface Account {
  uid: number;
  gid: number;
}

/** PostgreSQL refuses to run as root, so root needs another account for it. Anyone else needs none. */
export function chooseAccount(cluster: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = statSync(cluster, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };

  const account = lookUp('postgres') ?? lookUp('nobody');
  if (account) return account;
  throw new Error(
    'PostgreSQL cannot run as root, and there is no user "postgres" or "nobody". ' +
      'Create one, or run Linepack as an ordinary user.',
  );
}

export function handOver(folder: string, { uid, gid }: Account): void {
  if (statSync(folder).uid !== uid) execFileSync('chown', ['-RH', `${uid}:${gid}`, folder]);
}

/** Asks the system, since modes alone say nothing of access lists and mount options. */
export function succeedsAs(account: Account, file: string, ...args: string[]): boolean {
  return spawnSync(file, args, { ...account, stdio: 'ignore' }).status === 0;
}

function lookUp(user: string): Account | undefined {
  const id = (flag: string): number =>
    Number.parseInt(spawnSync('id', [flag, user], { encoding: 'utf8' }).stdout, 10);
  // macOS gives "nobody" the id 2^32 - 2, which Node accepts only in its signed form.
  const [uid, gid] = [id('-u'), id('-g')];
  return Number.isNaN(uid) ? undefined : { uid: uid | 0, gid: gid | 0 };
}
