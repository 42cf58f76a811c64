import { type Caller, OPERATOR, OVERSEERS, type Participant } from '../../../schemas/core/participants.ts';
import type { MarketRoles, Role } from '../../../schemas/core/roles.ts';
import type { IsoDate, Month, Period } from '../../../schemas/core/time.ts';
import { distinct } from '../lists.ts';
import { holdsOn, overlap } from '../time/dates.ts';
import { spanOf } from '../time/months.ts';

type RefData = { participants: Participant[] };

/** Answers who holds which role in one market. Every date is on that market's clock. */
export interface RoleRegister {
  /** A participant's entries for this market, whatever their dates. */
  entriesOf(participant: Participant): Participant['roles'];
  rolesOn(refData: RefData, code: string, date: IsoDate): Role[];
  holdsRole(refData: RefData, code: string, role: Role, date: IsoDate): boolean;
  holdersOf(refData: RefData, role: Role, date: IsoDate): string[];
  /** The roles that a participant held on any day of a period. */
  rolesWithin(refData: RefData, code: string, period: Period): Role[];
  heldRoleIn(refData: RefData, code: string, role: Role, month: Month): boolean;
  holdersIn(refData: RefData, role: Role, month: Month): string[];
  /**
   * Adds the trading roles that the caller has held by a date, or with no date at any time. This lets it
   * ask about a past period; the rule must then check that it held the role in that period.
   */
  withFormerRoles(refData: RefData, caller: Caller, date?: IsoDate): Caller;
}

/** The only way to ask about a role, so that no rule can ask without naming its market. */
export function rolesIn({ id, roles, tradingRoles = [] }: MarketRoles & { id: string }): RoleRegister {
  const codesOf = ({ participants }: RefData): string[] => participants.map(({ code }) => code);
  const register: RoleRegister = {
    entriesOf: (participant) =>
      participant.roles.filter(({ role, market = id }) => market === id && roles.includes(role)),
    rolesOn(refData, code, date) {
      if (code === OPERATOR) return [OPERATOR];
      const participant = refData.participants.find((each) => each.code === code);
      if (!participant || !holdsOn(participant, date)) return [];
      const held = register.entriesOf(participant).filter((entry) => holdsOn(entry, date));
      return held.map(({ role }) => role);
    },
    holdsRole: (refData, code, role, date) => register.rolesOn(refData, code, date).includes(role),
    holdersOf: (refData, role, date) =>
      codesOf(refData).filter((code) => register.holdsRole(refData, code, role, date)),
    rolesWithin(refData, code, period) {
      const participant = refData.participants.find((each) => each.code === code);
      if (!participant || !overlap(participant, period)) return [];
      return register
        .entriesOf(participant)
        .filter((held) => overlap(held, participant) && overlap(held, period))
        .map(({ role }) => role);
    },
    heldRoleIn: (refData, code, role, month) =>
      register.rolesWithin(refData, code, spanOf(month)).includes(role),
    holdersIn: (refData, role, month) =>
      codesOf(refData).filter((code) => register.heldRoleIn(refData, code, role, month)),
    withFormerRoles(refData, caller, date) {
      const held = register.rolesWithin(refData, caller.code, { to: date });
      const former = held.filter((role) => tradingRoles.includes(role));
      return { ...caller, roles: distinct([...caller.roles, ...former]) };
    },
  };
  return register;
}

export function oversees(caller: Caller): boolean {
  return caller.roles.some((role) => OVERSEERS.includes(role));
}
