import { createContext, useContext } from 'react';
import type { Me, Right, SessionView } from '../../../schemas/core/access/api.ts';
import { OPERATOR, type ParticipantView, type Role } from '../../../schemas/core/participants.ts';
import type { CalendarId, IsoDate } from '../../../schemas/core/time.ts';
import { dateAt } from '../format.ts';
import { queries, SESSION, useGet, useItems } from './queries.ts';
import { request, setCsrfToken } from './request.ts';

export const SessionContext = createContext<SessionView | null>(null);

export interface Viewer extends SessionView {
  is(...roles: Role[]): boolean;
  may(right: Right): boolean;
  /** The operator, with the right to change the register and reference data, and to clear cases. */
  operates: boolean;
}

/** The id of the market that a page, card or tab belongs to. Inside it, only roles in that market count. */
export const InMarket = createContext<string | undefined>(undefined);

function rolesIn(holder: Pick<SessionView, 'roles' | 'rolesByMarket'>, market: string | undefined): Role[] {
  return market ? (holder.rolesByMarket[market] ?? []) : holder.roles;
}

/** The same user, with only their roles in one market. */
export function viewerIn(session: SessionView, market: string | undefined): Viewer {
  const roles = rolesIn(session, market);
  return {
    ...session,
    roles,
    rolesEverHeld: market ? (session.rolesEverHeldByMarket[market] ?? []) : session.rolesEverHeld,
    is: (...wanted) => wanted.some((role) => roles.includes(role)),
    may: (right) => session.rights.includes(right),
    operates: roles.includes(OPERATOR) && session.rights.includes('operations'),
  };
}

export function useViewer(): Viewer {
  const [session, market] = [useContext(SessionContext), useContext(InMarket)];
  if (!session) throw new Error('Nobody is signed in.');
  return viewerIn(session, market);
}

/** Switches to another session, or to none, and forgets all that was read in the last. */
export function adopt(session: SessionView | null): void {
  setCsrfToken(session?.csrfToken ?? '');
  queries.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== SESSION });
  queries.setQueryData([SESSION], session);
}

export async function signOut(): Promise<string> {
  await request('DELETE', SESSION);
  adopt(null);
  return 'You have signed out.';
}

export const useMarketTime = (): Me | undefined => useGet<Me>('/v1/me').data;

export function useToday(market: CalendarId): IsoDate | undefined {
  const time = useMarketTime();
  return time && dateAt(time.now, market);
}

export function useParticipants(): ParticipantView[] {
  return useItems<ParticipantView>('/v1/participants');
}

/** The names of the participants that hold any of some roles, or of them all, by their codes. */
export function useNames(...roles: Role[]): Record<string, string> {
  const market = useContext(InMarket);
  const holders = useParticipants().filter(
    (each) => roles.length === 0 || roles.some((role) => rolesIn(each, market).includes(role)),
  );
  return Object.fromEntries(holders.map(({ code, name }) => [code, `${code} · ${name}`]));
}
