import { type Fault, fault, when } from '../../../schemas/core/faults.ts';
import type { MarketDefinition } from '../../../schemas/core/market.ts';
import { MARKET_FAULTS } from '../../../schemas/core/market-faults.ts';
import type { Participant } from '../../../schemas/core/participants.ts';
import { entriesOf as entriesIn, type ReferenceData } from '../../../schemas/core/reference.ts';
import { rolesIn } from './participants.ts';

type Markets = readonly MarketDefinition[];

/**
 * Writes each role that names no market once for each of `markets` that has such a role, so that it holds in
 * no other. One that none of them has is left as it is: it can only be meant for a market still to come.
 */
export function withMarketsNamed(participant: Participant, markets: Markets): Participant {
  const roles = participant.roles.flatMap((entry) => {
    const having = markets.filter(({ roles }) => !entry.market && roles.includes(entry.role));
    return having.length > 0 ? having.map(({ id }) => ({ ...entry, market: id })) : [entry];
  });
  return { ...participant, roles };
}

/** Tells the operator who has roles in a market that has been added, and whose roles did not follow into it. */
export function additionWarnings(
  before: Participant[],
  after: Participant[],
  added: MarketDefinition,
): Fault[] {
  const { entriesOf } = rolesIn(added);
  const holders = after.filter((each) => entriesOf(each).length > 0).map(({ code }) => code);
  const leftOut = before
    .filter((each) => entriesOf(each).length > 0 && !holders.includes(each.code))
    .map(({ code }) => code);
  const cannotAct = `${leftOut.join(', ')} cannot act in ${added.id} yet`;
  return [
    ...when(leftOut.length > 0, MARKET_FAULTS.rolesNotExtended, null, cannotAct),
    ...when(holders.length > 0, MARKET_FAULTS.rolesNowHeld, null, `${holders.join(', ')} in ${added.id}`),
  ];
}

/** Warns of each loaded entry of a market's lists that names a participant with no role in that market. */
export function outsiderWarnings(
  market: MarketDefinition,
  loaded: Partial<ReferenceData>,
  { participants }: ReferenceData,
): Fault[] {
  const outsiders = participants
    .filter((each) => rolesIn(market).entriesOf(each).length === 0)
    .map(({ code }) => code);
  return Object.entries(market.referenceLists ?? {}).flatMap(([name, { refersTo = {}, marketField }]) => {
    const fields = Object.keys(refersTo).filter((field) => refersTo[field] === 'participants');
    return entriesIn(loaded, name).flatMap((entry, index) => {
      if (marketField && String(entry[marketField]).toLowerCase() !== market.id) return [];
      return fields.flatMap((field) => {
        const named = [entry[field]].flat().map((code) => String(code).trim().toUpperCase());
        const found = outsiders.filter((code) => named.includes(code));
        return when(
          found.length > 0,
          MARKET_FAULTS.outsider,
          `${name}[${index}].${field}`,
          `${found.join(', ')} in ${market.id}`,
        );
      });
    });
  });
}

/** Warns of a loaded role that holds in no running market, or that reaches more of them by no longer naming any. */
export function roleWarnings(
  was: Participant | undefined,
  participant: Participant,
  running: Markets,
): Fault[] {
  const { code, roles } = participant;
  const marketsOf = (each: Participant, role: string): string[] =>
    running
      .filter((market) =>
        rolesIn(market)
          .entriesOf(each)
          .some((entry) => entry.role === role),
      )
      .map(({ id }) => id);
  return roles.flatMap((entry, index) => {
    const { role, market } = entry;
    const field = `roles[${index}]`;
    const holdsIn = marketsOf({ ...participant, roles: [entry] }, role);
    if (holdsIn.length === 0) {
      const why = market ? `this store does not run ${market}` : 'no market of this store has that role';
      return fault(MARKET_FAULTS.notInUse, field, `${code} has the role ${role}, but ${why}`);
    }
    const heldIn = was && !market ? marketsOf(was, role) : [];
    const gained = heldIn.length > 0 ? holdsIn.filter((id) => !heldIn.includes(id)) : [];
    const detail = `${code} gains the role ${role} in ${gained.join(', ')}, since the role names no market`;
    return gained.length > 0 ? fault(MARKET_FAULTS.rolesNowHeld, field, detail) : [];
  });
}
