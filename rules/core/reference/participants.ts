import { type Caller, OPERATOR, OVERSEERS, type Role } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate, Month, Period } from '../../../schemas/core/time.ts';
import { distinct } from '../lists.ts';
import { holdsOn, overlap } from '../time/dates.ts';
import { spanOf } from '../time/months.ts';

/** The roles whose duties and rights for a period outlast them. An overseer's or an agent's do not. */
const TRADING_ROLES: readonly Role[] = ['retailer', 'tso', 'distributor', 'meterOwner'];

export function rolesOn(refData: ReferenceData, code: string, date: IsoDate): Role[] {
  if (code === OPERATOR) return [OPERATOR];
  const participant = refData.participants.find((each) => each.code === code);
  if (!participant || !holdsOn(participant, date)) return [];
  return participant.roles.filter((held) => holdsOn(held, date)).map(({ role }) => role);
}

export function holdsRole(refData: ReferenceData, code: string, role: Role, date: IsoDate): boolean {
  return rolesOn(refData, code, date).includes(role);
}

export function holdersOf(refData: ReferenceData, role: Role, date: IsoDate): string[] {
  return refData.participants.map(({ code }) => code).filter((code) => holdsRole(refData, code, role, date));
}

/** The roles that a participant held on any day of a period. */
export function rolesWithin(refData: ReferenceData, code: string, period: Period): Role[] {
  const participant = refData.participants.find((each) => each.code === code);
  if (!participant || !overlap(participant, period)) return [];
  return participant.roles
    .filter((held) => overlap(held, participant) && overlap(held, period))
    .map(({ role }) => role);
}

export function heldRoleIn(refData: ReferenceData, code: string, role: Role, month: Month): boolean {
  return rolesWithin(refData, code, spanOf(month)).includes(role);
}

export function holdersIn(refData: ReferenceData, role: Role, month: Month): string[] {
  return refData.participants
    .map(({ code }) => code)
    .filter((code) => heldRoleIn(refData, code, role, month));
}

/**
 * A caller with the trading roles that it has held by a date, or with no date at any time. It is for
 * admitting the caller to business about a past period, which must then check that period's roles.
 */
export function withFormerRoles(refData: ReferenceData, caller: Caller, date?: IsoDate): Caller {
  const former = rolesWithin(refData, caller.code, { to: date }).filter((role) =>
    TRADING_ROLES.includes(role),
  );
  return { ...caller, roles: distinct([...caller.roles, ...former]) };
}

export function oversees(caller: Caller): boolean {
  return caller.roles.some((role) => OVERSEERS.includes(role));
}
