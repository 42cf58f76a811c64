import { randomBytes } from 'node:crypto';
import { forgetAttempts, takeAttempt } from '../../../db/core/access/attempts.ts';
import { deleteSessionsOf } from '../../../db/core/access/sessions.ts';
import { findUser, type Logon, type UserRow, updateUser } from '../../../db/core/access/users.ts';
import { passwordFaults } from '../../../rules/core/access/passwords.ts';
import type { PasswordChange } from '../../../schemas/core/access/api.ts';
import { ACCESS_FAULTS } from '../../../schemas/core/access/faults.ts';
import { fault } from '../../../schemas/core/faults.ts';
import type { Engine } from '../engine.ts';
import { invalid, Refusal, refuseFaults } from '../refusal.ts';
import { sha256 } from '../session.ts';
import { auditEvent } from './audit.ts';
import type { BrowserSession } from './browser-session.ts';
import { accessEntry } from './entries.ts';
import { hashPassword, passwordMatches } from './hashes.ts';

/** The current password and the five before it (SU-010 requirement 4). */
const PASSWORDS_REMEMBERED = 6;

export const temporaryPassword = (): string =>
  randomBytes(10)
    .toString('hex')
    .replace(/(.{5})(?!$)/g, '$1-');

/** Gives the user only if the logon is enabled and this is its password. Every attempt is counted. */
export async function checkPassword(
  engine: Engine,
  logon: Logon,
  password: string,
): Promise<UserRow | undefined> {
  if (!(await takeAttempt(engine.db, logon)))
    throw new Refusal('throttled', [fault(ACCESS_FAULTS.throttled, null)]);
  const user = await findUser(engine.db, logon);
  if (!(await passwordMatches(password, user?.passwordHashes[0])) || user?.disabled) return undefined;
  await forgetAttempts(engine.db, logon);
  return user;
}

/** PW-010 */
export async function changePassword(
  session: BrowserSession,
  { currentPassword, password }: PasswordChange,
): Promise<void> {
  const { engine, user, secret } = session;
  refuseFaults(passwordFaults(password, user));
  const stored = await checkPassword(engine, user, currentPassword);
  if (!stored) throw invalid(ACCESS_FAULTS.wrongPassword, 'currentPassword');
  const reused = await Promise.all(stored.passwordHashes.map((hash) => passwordMatches(password, hash)));
  if (reused.includes(true)) throw invalid(ACCESS_FAULTS.weakPassword, 'password', 'you have used it before');

  const passwordHashes = withNewPassword(await hashPassword(password), stored);
  await engine.db.transaction(async (tx) => {
    await updateUser(tx, user.company, user.id, { passwordHashes, mustChangePassword: false });
    await deleteSessionsOf(tx, user.id, sha256(secret));
    await auditEvent(tx, session, accessEntry('changePassword'), user.company);
  });
}

export function withNewPassword(hash: string, { passwordHashes }: UserRow): string[] {
  return [hash, ...passwordHashes].slice(0, PASSWORDS_REMEMBERED);
}
