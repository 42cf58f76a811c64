import { recordAudit } from '../../../db/core/access/audit.ts';
import { findUser, type Logon, upsertUser } from '../../../db/core/access/users.ts';
import { Right, type SignIn, type SignInOptions } from '../../../schemas/core/access/api.ts';
import { ACCESS_FAULTS } from '../../../schemas/core/access/faults.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { Engine } from '../engine.ts';
import { listParticipants } from '../reference/reference.ts';
import { Refusal } from '../refusal.ts';
import { actAs, rolesHeld } from '../session.ts';
import { type BrowserSession, beginSession } from './browser-session.ts';
import { accessEntry } from './entries.ts';
import { checkPassword } from './passwords.ts';

/** A logon of this form cannot be made or typed, so it never clashes with a real one. */
const DEMO_LOGON = '#demo';

export async function signIn(engine: Engine, { password, ...logon }: SignIn): Promise<BrowserSession> {
  const user = await checkPassword(engine, logon, password);
  if (user) return beginSession(engine, user, user.company);
  await auditDenial(engine, logon);
  throw new Refusal('unauthenticated', [fault(ACCESS_FAULTS.signInRefused, null)]);
}

/** A logon that does not exist is not named, since it may be a password typed in the wrong box. */
async function auditDenial(engine: Engine, tried: Logon): Promise<void> {
  const { company } = tried;
  const { store, now } = await actAs(engine, OPERATOR);
  if (company !== OPERATOR && !store.refData.participants.some(({ code }) => code === company)) return;
  const logon = (await findUser(engine.db, tried))?.logon ?? null;
  const actor = { at: now, company, logon, by: `${logon ?? 'An unknown logon'} at ${company}` };
  await recordAudit(engine.db, actor, [accessEntry('logonDenied')]);
}

export async function signInOptions(engine: Engine): Promise<SignInOptions> {
  const session = await actAs(engine, OPERATOR);
  return {
    demoCompanies: session.store.sandbox
      ? [{ code: OPERATOR, name: 'Operator', ...rolesHeld(session, OPERATOR) }, ...listParticipants(session)]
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
  return beginSession(engine, user, company);
}
