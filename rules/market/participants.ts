import type { Market } from '../../schemas/market.ts';
import { type Caller, OPERATOR, OVERSEERS, type Role } from '../../schemas/participants.ts';
import type { IsoDate, Month } from '../../schemas/time.ts';
import { distinct } from '../lists.ts';
import { holdsOn, overlap } from '../time/dates.ts';
import { daysOf } from '../time/months.ts';

/** The roles whose duties and rights for a period outlast them. An overseer's or an agent's do not. */
const TRADING_ROLES: readonly Role[] = ['retailer', 'tso', 'distributor', 'meterOwner'];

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

/** Whether a participant held a role on any day of a month. */
export function heldRoleIn(market: Market, code: string, role: Role, month: Month): boolean {
  return daysOf(month).some((day) => holdsRole(market, code, role, day));
}

export function holdersIn(market: Market, role: Role, month: Month): string[] {
  return market.participants
    .filter(
      ({ code, roles }) => roles.some((held) => held.role === role) && heldRoleIn(market, code, role, month),
    )
    .map(({ code }) => code);
}

/**
 * A caller with the trading roles that it has held by a date, or with no date at any time. It is for
 * admitting the caller to business about a past period, which must then check that period's roles.
 */
export function withFormerRoles(market: Market, caller: Caller, date?: IsoDate): Caller {
  const participant = market.participants.find(({ code }) => code === caller.code);
  if (!participant || !overlap(participant, { to: date })) return caller;
  const former = participant.roles
    .filter((held) => TRADING_ROLES.includes(held.role))
    .filter((held) => overlap(held, participant) && overlap(held, { to: date }));
  return { ...caller, roles: distinct([...caller.roles, ...former.map(({ role }) => role)]) };
}

export function oversees(caller: Caller): boolean {
  return caller.roles.some((role) => OVERSEERS.includes(role));
}
