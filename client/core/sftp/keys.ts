import ssh2 from 'ssh2';
import {
  countKeys,
  holdsKey,
  insertKey,
  type KeyRow,
  keepHostKey,
  markKeyRevoked,
  selectKeys,
} from '../../../db/core/sftp/keys.ts';
import { readPublicKey } from '../../../rules/core/sftp/public-key.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { SftpKeyRequest, SftpKeyView } from '../../../schemas/core/sftp/api.ts';
import { SFTP_FAULTS } from '../../../schemas/core/sftp/faults.ts';
import { SFTP_LIMITS } from '../../../schemas/core/sftp/limits.ts';
import { audit } from '../access/audit.ts';
import type { Engine } from '../engine.ts';
import { invalid, orRefuse, Refusal } from '../refusal.ts';
import { actAs, requireSupervisor, type Session } from '../session.ts';
import { credentialView } from '../tokens.ts';

export interface SftpIdentity {
  holder: string;
  fingerprint: string;
}

export async function addSftpKey(session: Session, request: SftpKeyRequest): Promise<SftpKeyView> {
  const { holder, label, publicKey } = request;
  requireSupervisor(session, holder);
  const key = orRefuse(readPublicKey(publicKey));
  return await session.engine.db.transaction(async (tx) => {
    if ((await countKeys(tx, holder)) >= SFTP_LIMITS.keys) {
      const detail = `a holder has at most ${SFTP_LIMITS.keys} keys`;
      throw invalid(SFTP_FAULTS.tooMany, 'holder', detail);
    }
    const row = await insertKey(tx, { ...key, holder, label, createdAt: session.now });
    if (!row) throw invalid(SFTP_FAULTS.keyKnown, 'publicKey', key.fingerprint);
    const added = `Added SFTP key ${row.id}${label ? ` (${label})` : ''}, ${key.fingerprint}`;
    await audit(tx, session, added, holder);
    return viewOf(row);
  });
}

/** The operator's supervisors see everyone's, and a participant's its own. */
export async function listSftpKeys(session: Session): Promise<SftpKeyView[]> {
  const { engine, caller } = session;
  requireSupervisor(session, caller.code);
  return (await selectKeys(engine.db))
    .filter(({ holder }) => [OPERATOR, holder].includes(caller.code))
    .map(viewOf);
}

export async function revokeSftpKey(session: Session, id: number): Promise<SftpKeyView> {
  const isOwn = (await listSftpKeys(session)).some((key) => key.id === String(id));
  if (!isOwn) throw Refusal.because('notFound', `SFTP key ${id}`);
  return await session.engine.db.transaction(async (tx) => {
    const row = await markKeyRevoked(tx, id, session.now);
    await audit(tx, session, `Revoked SFTP key ${id}`, row.holder);
    return viewOf(row);
  });
}

/** A session for one request, or nothing if the key is not the holder's at this moment. */
export async function sftpSession(
  engine: Engine,
  { holder, fingerprint }: SftpIdentity,
): Promise<Session | undefined> {
  return (await holdsKey(engine.intake, holder, fingerprint)) ? actAs(engine, holder) : undefined;
}

function viewOf(row: KeyRow): SftpKeyView {
  return { ...credentialView(row), type: row.type, fingerprint: row.fingerprint };
}

/** The store's own host key, which the first server to ask for it makes. */
export function storedHostKey({ db }: Engine): Promise<string> {
  return keepHostKey(db, newKey());
}

function newKey(): string {
  const key = ssh2.utils.generateKeyPairSync('ed25519').private;
  // ssh2 drops a leading zero byte from the keys that it makes, and then cannot read them.
  return ssh2.utils.parseKey(key) instanceof Error ? newKey() : key;
}
