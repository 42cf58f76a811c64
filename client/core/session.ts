import { createHash } from 'node:crypto';
import { readStore } from '../../db/core/store/store.ts';
import { findBearer } from '../../db/core/store/tokens.ts';
import { rolesOn, withFormerRoles } from '../../rules/core/reference/participants.ts';
import { calendarOf } from '../../rules/core/time/calendar.ts';
import type { Right, User } from '../../schemas/core/access/api.ts';
import { ACCESS_FAULTS } from '../../schemas/core/access/faults.ts';
import { fault } from '../../schemas/core/faults.ts';
import { type Caller, OPERATOR, type Role } from '../../schemas/core/participants.ts';
import type { Store } from '../../schemas/core/store.ts';
import type { IsoDate } from '../../schemas/core/time.ts';
import type { Engine } from './engine.ts';
import type { ClientStore } from './market.ts';
import { Refusal } from './refusal.ts';

/** One caller's view of the engine for one operation. Make a new one for each: it holds the time. */
export interface Session {
  engine: Engine;
  store: ClientStore;
  caller: Caller;
  /** Absent for a bearer token. */
  user?: User;
  /** Present when the operator sends a message for the caller, whose role has ended. */
  acting?: { operator: Session; reason: string };
  /** In market time. */
  now: Date;
  /** In New Zealand, by whose dates roles are held. */
  today: IsoDate;
}

export function sha256(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
}

export async function marketTime(engine: Engine, store: Store): Promise<Date> {
  return new Date((await engine.clock()) + store.clockOffsetMs);
}

export async function authenticate(engine: Engine, token: string): Promise<Session> {
  const bearer = await findBearer(engine.intake, sha256(token), engine.markets);
  if (!bearer) throw Refusal.because('unauthenticated');
  return sessionOf(engine, bearer.store, bearer.holder);
}

/** For code that holds the database's credentials, and so needs no token. */
export async function actAs(engine: Engine, code: string): Promise<Session> {
  return sessionOf(engine, await readStore(engine.intake, engine.markets), code);
}

export function holdsAny({ caller }: Session, roles: readonly Role[]): boolean {
  return roles.some((role) => caller.roles.includes(role));
}

export function requireRole(session: Session, roles: readonly Role[]): void {
  if (!holdsAny(session, roles))
    throw Refusal.because('forbidden', `it needs the role ${roles.join(' or ')}`);
}

/** For business about a past period: the caller also has the trading roles that it has given up. */
export function asFormerHolder(session: Session): Session {
  return { ...session, caller: withFormerRoles(session.store.refData, session.caller, session.today) };
}

/** A token can do all that its holder's roles allow, but only the operator's can supervise. */
export function requireRight({ caller, user }: Session, right: Right): void {
  if (user && !user.rights.includes(right))
    throw new Refusal('forbidden', [fault(ACCESS_FAULTS.lacksRight, null, right)]);
  if (!user && right === 'supervisor' && caller.code !== OPERATOR)
    throw Refusal.because('forbidden', 'it needs a supervisor’s logon');
}

/** A company is managed by its own supervisors, and by the operator's. */
export function requireSupervisor(session: Session, company: string): void {
  requireRight(session, 'supervisor');
  const { caller, store } = session;
  if (caller.code !== OPERATOR && caller.code !== company)
    throw Refusal.because('forbidden', 'it is another company');
  if (company !== OPERATOR && !store.refData.participants.some(({ code }) => code === company))
    throw Refusal.because('notFound', `company ${company}`);
}

/** For audit trails. */
export function whoIs({ caller, user }: Session): string {
  return user ? `${user.name} (${user.logon} at ${user.company})` : caller.code;
}

/** For timelines. */
export function operatorName({ user }: Session): string {
  return user ? `${OPERATOR} (${user.name})` : OPERATOR;
}

async function sessionOf(engine: Engine, store: ClientStore, code: string): Promise<Session> {
  const now = await marketTime(engine, store);
  const today = calendarOf('nz', store.refData).dateAt(now);
  return { engine, store, now, today, caller: { code, roles: rolesOn(store.refData, code, today) } };
}
