import { createContext, useContext } from 'react';
import type { Me, Right, SessionView } from '../../../schemas/core/access/api.ts';
import { OPERATOR, type ParticipantView, type Role } from '../../../schemas/core/participants.ts';
import type { CalendarId, IsoDate } from '../../../schemas/core/time.ts';
import { dateAt } from '../format.ts';
import { queries, SESSION, useGet } from './queries.ts';
import { type Listing, request, setCsrfToken } from './request.ts';

export const SessionContext = createContext<SessionView | null>(null);

export interface Viewer extends SessionView {
  is(...roles: Role[]): boolean;
  may(right: Right): boolean;
  /** The operator, with the right to change the register and reference data, and to clear cases. */
  operates: boolean;
}

export function useViewer(): Viewer {
  const session = useContext(SessionContext);
  if (!session) throw new Error('Nobody is signed in.');
  return {
    ...session,
    is: (...roles) => roles.some((role) => session.roles.includes(role)),
    may: (right) => session.rights.includes(right),
    operates: session.roles.includes(OPERATOR) && session.rights.includes('operations'),
  };
}

/** Starts afresh as someone else, or as nobody, so that nothing that the last one saw is kept. */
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
  return useGet<Listing<ParticipantView>>('/v1/participants').data?.items ?? [];
}

/** The names of the participants that hold any of some roles, or of them all, by their codes. */
export function useNames(...roles: Role[]): Record<string, string> {
  const holders = useParticipants().filter(
    (each) => roles.length === 0 || roles.some((role) => each.roles.includes(role)),
  );
  return Object.fromEntries(holders.map(({ code, name }) => [code, `${code} · ${name}`]));
}
