import { createHmac, randomBytes } from 'node:crypto';
import { recordAudit } from '../../../db/core/access/audit.ts';
import { deleteSession, findSession, insertSession } from '../../../db/core/access/sessions.ts';
import { principalsOf } from '../../../db/core/access/users.ts';
import type { SessionView, User } from '../../../schemas/core/access/api.ts';
import type { Engine } from '../engine.ts';
import { Refusal } from '../refusal.ts';
import { actAs, asFormerHolder, inAnyMarket, inMarket, rolesHeld, type Session, sha256 } from '../session.ts';
import { actorOf, auditEvent } from './audit.ts';
import { accessEntry } from './entries.ts';

/** A session that a browser holds, by the secret in its cookie. */
export type BrowserSession = Session & { user: User; secret: string };

export async function beginSession(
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

export async function resumeSession(engine: Engine, secret: string): Promise<BrowserSession> {
  const found = await findSession(engine.intake, sha256(secret));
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
  return beginSession(engine, user, company);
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
    ...rolesHeld(session, caller.code),
    rolesEverHeld: asFormerHolder(inAnyMarket(session)).caller.roles,
    rolesEverHeldByMarket: Object.fromEntries(
      store.markets.map(({ id }) => [id, asFormerHolder(inMarket(session, id)).caller.roles]),
    ),
    principals,
    sandbox: store.sandbox,
    csrfToken: csrfTokenOf(session),
  };
}
