import ssh2, { type AuthContext } from 'ssh2';
import { type Engine, fingerprintOf, type SftpIdentity, sftpSession } from '../../../client/core/index.ts';
import { OPERATOR, ParticipantCode } from '../../../schemas/core/participants.ts';

/** Whose key a client offers, if it is a current one and any signature with it is good. */
export async function identify(engine: Engine, attempt: AuthContext): Promise<SftpIdentity | undefined> {
  if (attempt.method !== 'publickey') return undefined;
  const { username, key, signature, blob, hashAlgo } = attempt;
  // Participant codes are in upper case, and many clients are set up with theirs in lower.
  const holder = username === OPERATOR ? OPERATOR : ParticipantCode.safeParse(username.toUpperCase()).data;
  if (!holder) return undefined;
  const identity = { holder, fingerprint: fingerprintOf(key.data) };
  if (!(await sftpSession(engine, identity))) return undefined;

  const parsed = ssh2.utils.parseKey(key.data);
  if (parsed instanceof Error || parsed.type !== key.algo) return undefined;
  // An RSA signature that names no hash is SHA-1's.
  if (parsed.type === 'ssh-rsa' && !hashAlgo) return undefined;
  // With no signature the client only asks whether to try the key. `verify` may return an Error.
  return !signature || (blob && parsed.verify(blob, signature, hashAlgo) === true) ? identity : undefined;
}
