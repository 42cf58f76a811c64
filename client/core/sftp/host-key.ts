import ssh2 from 'ssh2';
import { keepHostKey } from '../../../db/core/sftp/keys.ts';
import type { Engine } from '../engine.ts';

/** The store's own host key, which the first server to ask for it makes. */
export function storedHostKey({ db }: Engine): Promise<string> {
  return keepHostKey(db, newKey());
}

function newKey(): string {
  const key = ssh2.utils.generateKeyPairSync('ed25519').private;
  // ssh2 drops a leading zero byte from the keys that it makes, and then cannot read them.
  return ssh2.utils.parseKey(key) instanceof Error ? newKey() : key;
}
