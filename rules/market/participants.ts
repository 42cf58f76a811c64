import type { Market } from '../../schemas/market.ts';
import { type Caller, OPERATOR, OVERSEERS, type Role } from '../../schemas/participants.ts';
import type { IsoDate } from '../../schemas/time.ts';
import { holdsOn } from '../time/dates.ts';

export function rolesOn(market: Market, code: string, date: IsoDate): Role[] {
  if (code === OPERATOR) return [OPERATOR];
  const participant = market.participants.find((each) => each.code === code);
  if (!participant || !holdsOn(participant, date)) return [];
  return participant.roles.filter((held) => holdsOn(held, date)).map(({ role }) => role);
}

export function holdsRole(market: Market, code: string, role: Role, date: IsoDate): boolean {
  return rolesOn(market, code, date).includes(role);
}

export function holdersOf(market: Market, role: Role, date: IsoDate): string[] {
  return market.participants.map(({ code }) => code).filter((code) => holdsRole(market, code, role, date));
}

export function oversees(caller: Caller): boolean {
  return caller.roles.some((role) => OVERSEERS.includes(role));
}
