import { createHash } from 'node:crypto';
import { readStore } from '../../db/core/store/store.ts';
import { findBearer } from '../../db/core/store/tokens.ts';
import { distinct } from '../../rules/core/lists.ts';
import { oversees, rolesIn } from '../../rules/core/reference/participants.ts';
import { localTime } from '../../rules/core/time/dates.ts';
import type { Right, User } from '../../schemas/core/access/api.ts';
import { ACCESS_FAULTS } from '../../schemas/core/access/faults.ts';
import { fault } from '../../schemas/core/faults.ts';
import { marketNotRun } from '../../schemas/core/market-faults.ts';
import { type Caller, OPERATOR, type ParticipantView, type Role } from '../../schemas/core/participants.ts';
import type { Store } from '../../schemas/core/store.ts';
import { type IsoDate, TIME_ZONES } from '../../schemas/core/time.ts';
import type { Engine } from './engine.ts';
import type { ClientMarket, ClientStore } from './market.ts';
import { Refusal } from './refusal.ts';

/** One caller's view of the engine for one operation. Make a new one for each: it holds the time. */
export interface Session {
  engine: Engine;
  store: ClientStore;
  /**
   * Until `inMarket` names a market, the caller has only the roles that it holds in every market that has
   * them. So code that forgets to name its market refuses too much, never too little.
   */
  caller: Caller;
  /** The markets that `inMarket` named. */
  scope?: readonly ClientMarket[];
  /** Absent for a bearer token. */
  user?: User;
  /** Present when the operator sends a message for the caller, whose role has ended. */
  acting?: { operator: Session; reason: string };
  /** In market time. */
  now: Date;
  /** On the clock of the market that `inMarket` named, or else of the store's first. */
  today: IsoDate;
}

export function sha256(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
}

export async function marketTime(engine: Engine, store: Store): Promise<Date> {
  return new Date((await engine.clock()) + store.clockOffsetMs);
}

/** For a poller, which has no session. */
export async function storeAndTime(engine: Engine, db = engine.db): Promise<Pick<Session, 'store' | 'now'>> {
  const store = await readStore(db, engine.markets);
  return { store, now: await marketTime(engine, store) };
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

/**
 * The session with a market's date, and with the roles that the caller holds there on that date. Given several
 * markets, it has the roles held in any of them. A market that the store does not run is refused.
 */
export function inMarket<S extends Session>(session: S, ...ids: string[]): S {
  const { store, scope: before } = session;
  if (before?.length === ids.length && before.every(({ id }) => ids.includes(id))) return session;
  const scope = ids.map((id) => {
    const market = store.markets.find((each) => each.id === id);
    if (!market) throw new Refusal('notFound', [marketNotRun(id, store.markets)]);
    return market;
  });
  const scoped = { ...session, scope };
  // The operator lends a participant the roles that it has lost.
  const caller = session.acting ? session.caller : callerOf(scoped, session.caller.code);
  return { ...scoped, caller, today: todayIn(scope[0], session.now) };
}

export function inAnyMarket<S extends Session>(session: S): S {
  return inMarket(session, ...session.store.markets.map(({ id }) => id));
}

/** The roles that a participant, or the operator, holds today. */
export function rolesHeld(
  { store, now }: Session,
  code: string,
): Pick<ParticipantView, 'roles' | 'rolesByMarket'> {
  const rolesByMarket = Object.fromEntries(
    store.markets.map((market) => [
      market.id,
      rolesIn(market).rolesOn(store.refData, code, todayIn(market, now)),
    ]),
  );
  return { roles: distinct(Object.values(rolesByMarket).flat()), rolesByMarket };
}

/** The ids of the markets in which the caller sees every participant's cases, files and messages. */
export function marketsOverseen(session: Session): string[] {
  const { code } = session.caller;
  return Object.entries(rolesHeld(session, code).rolesByMarket).flatMap(([id, roles]) =>
    oversees({ code, roles }) ? [id] : [],
  );
}

export function holdsAny({ caller }: Session, roles: readonly Role[]): boolean {
  return roles.some((role) => caller.roles.includes(role));
}

export function requireRole(session: Session, roles: readonly Role[]): void {
  if (holdsAny(session, roles)) return;
  const elsewhere = session.scope && holdsAny(inAnyMarket(session), roles);
  const where = elsewhere ? ` in ${session.scope?.map(({ name }) => name).join(' or ')}` : '';
  throw Refusal.because('forbidden', `it needs the role ${roles.join(' or ')}${where}`);
}

/** For business about a past period: the caller also has the trading roles that it has given up. */
export function asFormerHolder(session: Session): Session {
  const { store, caller } = session;
  const former = combinedRoles(
    session,
    (market, today) => rolesIn(market).withFormerRoles(store.refData, { ...caller, roles: [] }, today).roles,
  );
  return { ...session, caller: { ...caller, roles: distinct([...caller.roles, ...former]) } };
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
  return {
    engine,
    store,
    now,
    today: todayIn(store.markets[0], now),
    caller: callerOf({ store, now }, code),
  };
}

function todayIn(market: ClientMarket | undefined, now: Date): IsoDate {
  return localTime(now, market ? TIME_ZONES[market.calendar] : 'UTC').date;
}

type Scoped = Pick<Session, 'store' | 'now' | 'scope'>;

function callerOf(session: Scoped, code: string): Caller {
  const { refData } = session.store;
  return {
    code,
    roles: combinedRoles(session, (market, today) => rolesIn(market).rolesOn(refData, code, today)),
  };
}

/** The roles held in any market of the scope, or with no scope, in every market that has them. */
function combinedRoles(
  { store, now, scope }: Scoped,
  heldIn: (market: ClientMarket, today: IsoDate) => Role[],
): Role[] {
  const each = (scope ?? store.markets).map((market) => ({
    market,
    held: heldIn(market, todayIn(market, now)),
  }));
  return distinct(each.flatMap(({ held }) => held)).filter(
    (role) => scope || each.every(({ market, held }) => held.includes(role) || !market.roles.includes(role)),
  );
}
