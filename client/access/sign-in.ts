import { createHmac, randomBytes } from 'node:crypto';
import { forgetAttempts, takeAttempt } from '../../db/access/attempts.ts';
import { recordAudit } from '../../db/access/audit-records/records.ts';
import { deleteSession, deleteSessionsOf, findSession, insertSession } from '../../db/access/sessions.ts';
import {
  findUser,
  type Logon,
  principalsOf,
  type UserRow,
  updateUser,
  upsertUser,
} from '../../db/access/users.ts';
import { passwordFaults } from '../../rules/access/passwords.ts';
import {
  type PasswordChange,
  Right,
  type SessionView,
  type SignIn,
  type SignInOptions,
  type User,
} from '../../schemas/access/api.ts';
import { ACCESS_FAULTS } from '../../schemas/access/faults.ts';
import { fault } from '../../schemas/faults.ts';
import { OPERATOR } from '../../schemas/participants.ts';
import type { Engine } from '../engine.ts';
import { listParticipants } from '../market/reference.ts';
import { Refusal } from '../refusal.ts';
import { actAs, type Session, sha256 } from '../session.ts';
import { actorOf, auditEvent } from './audit.ts';
import { accessEntry } from './entries.ts';
import { hashPassword, passwordMatches } from './hashes.ts';

/** A logon of this form cannot be made or typed, so it never clashes with a real one. */
const DEMO_LOGON = '#demo';
/** The current password and the five before it (SU-010 requirement 4). */
const PASSWORDS_REMEMBERED = 6;

/** A session that a browser holds, by the secret in its cookie. */
export type BrowserSession = Session & { user: User; secret: string };

export async function signIn(engine: Engine, { password, ...logon }: SignIn): Promise<BrowserSession> {
  const user = await checkPassword(engine, logon, password);
  if (user) return begin(engine, user, user.company);
  await auditDenial(engine, logon);
  throw new Refusal('unauthenticated', [fault(ACCESS_FAULTS.signInRefused, null)]);
}

/** A logon that does not exist is not named, since it may be a password typed in the wrong box. */
async function auditDenial(engine: Engine, tried: Logon): Promise<void> {
  const { company } = tried;
  const { store, now } = await actAs(engine, OPERATOR);
  if (company !== OPERATOR && !store.market.participants.some(({ code }) => code === company)) return;
  const logon = (await findUser(engine.db, tried))?.logon ?? null;
  const actor = { at: now, company, logon, by: `${logon ?? 'An unknown logon'} at ${company}` };
  await recordAudit(engine.db, actor, [accessEntry('logonDenied')]);
}

export async function signInOptions(engine: Engine): Promise<SignInOptions> {
  const session = await actAs(engine, OPERATOR);
  return {
    demoCompanies: session.store.sandbox
      ? [{ code: OPERATOR, name: 'Operator', roles: [OPERATOR] }, ...listParticipants(session)]
      : [],
  };
}

export async function signInToSandbox(engine: Engine, company: string): Promise<BrowserSession> {
  const { demoCompanies } = await signInOptions(engine);
  if (!demoCompanies.some(({ code }) => code === company))
    throw Refusal.because('notFound', `company ${company}`);
  // Whatever has been done to it since, so that nobody can be shut out of a sandbox.
  const whole = { rights: Right.options, passwordHashes: [], mustChangePassword: false, disabled: false };
  const user = await upsertUser(engine.db, { company, logon: DEMO_LOGON, name: 'Demo user' }, whole);
  return begin(engine, user, company);
}

export async function resumeSession(engine: Engine, secret: string): Promise<BrowserSession> {
  const found = await findSession(engine.db, sha256(secret));
  if (!found) throw Refusal.because('unauthenticated');
  return { ...(await actAs(engine, found.actingFor)), user: found.user, secret };
}

export function signOut(session: BrowserSession): Promise<void> {
  return session.engine.db.transaction(async (tx) => {
    await deleteSession(tx, sha256(session.secret));
    await recordAudit(tx, actorOf(session), [accessEntry('logoff')]);
  });
}

/** Gives a new session, so that a page still open for the last company cannot act for this one. */
export async function actFor(session: BrowserSession, company: string): Promise<BrowserSession> {
  const { engine, user } = session;
  if (company !== user.company && !(await principalsOf(engine.db, user.id)).includes(company)) {
    throw Refusal.because('forbidden', `you are no agent of ${company}`);
  }
  await signOut(session);
  return begin(engine, user, company);
}

/** PW-010 */
export async function changePassword(
  session: BrowserSession,
  { currentPassword, password }: PasswordChange,
): Promise<void> {
  const { engine, user, secret } = session;
  const faults = passwordFaults(password, user);
  if (faults.length > 0) throw new Refusal('invalid', faults);
  const stored = await checkPassword(engine, user, currentPassword);
  if (!stored) throw new Refusal('invalid', [fault(ACCESS_FAULTS.wrongPassword, 'currentPassword')]);
  const reused = await Promise.all(stored.passwordHashes.map((hash) => passwordMatches(password, hash)));
  if (reused.includes(true))
    throw new Refusal('invalid', [fault(ACCESS_FAULTS.weakPassword, 'password', 'you have used it before')]);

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

/** Only a page that can read the API's answers, and so only the console's own, can know it. */
export function csrfTokenOf({ secret }: BrowserSession): string {
  return createHmac('sha256', secret).update('csrf').digest('base64url');
}

export async function viewOfSession(session: BrowserSession): Promise<SessionView> {
  const { engine, store, caller, user } = session;
  const principals = await principalsOf(engine.db, user.id);
  return {
    ...user,
    actingFor: caller.code,
    roles: caller.roles,
    principals,
    sandbox: store.sandbox,
    csrfToken: csrfTokenOf(session),
  };
}

async function checkPassword(engine: Engine, logon: Logon, password: string): Promise<UserRow | undefined> {
  if (!(await takeAttempt(engine.db, logon)))
    throw new Refusal('throttled', [fault(ACCESS_FAULTS.throttled, null)]);
  const user = await findUser(engine.db, logon);
  if (!(await passwordMatches(password, user?.passwordHashes[0])) || user?.disabled) return undefined;
  await forgetAttempts(engine.db, logon);
  return user;
}

async function begin(
  engine: Engine,
  { id: userId }: { id: number },
  actingFor: string,
): Promise<BrowserSession> {
  const secret = randomBytes(32).toString('base64url');
  await insertSession(engine.db, { sha256: sha256(secret), userId, actingFor });
  const session = await resumeSession(engine, secret);
  await auditEvent(engine.db, session, accessEntry('logon'));
  return session;
}
