import type { Case } from '../../../schemas/core/cases/case.ts';
import type { CaseKindDeclaration, Departure } from '../../../schemas/core/cases/kinds.ts';
import type { MarketDefinition } from '../../../schemas/core/market.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { distinct } from '../lists.ts';
import { rolesIn } from '../reference/participants.ts';
import { calendarOf } from '../time/calendar.ts';

type Parties = Pick<Case, 'market' | 'kind' | 'parties'>;

/**
 * For each party of each kind of case, the participants that could not act as it now. This is worked out on
 * each read and never stored, since a role ends when its last day passes, with no message to say so.
 */
export function departuresAt(
  markets: readonly (MarketDefinition & { caseKinds?: CaseKindDeclaration[] })[],
  refData: ReferenceData,
  now: Date,
): Departure[] {
  return markets.flatMap((market) => {
    const { rolesOn } = rolesIn(market);
    const today = calendarOf(market.calendar, refData).dateAt(now);
    const held = refData.participants.map(({ code }) => ({ code, roles: rolesOn(refData, code, today) }));
    return (market.caseKinds ?? []).flatMap(({ kind, roles = {}, incoming }) =>
      Object.entries(roles).map(([party, needed]) => ({
        market: market.id,
        kind,
        party,
        codes: held
          .filter((each) => !needed.some((role) => each.roles.includes(role)))
          .map(({ code }) => code),
        neededIn: incoming?.party === party ? incoming.inStages : [],
      })),
    );
  });
}

function departuresFrom(
  { market, kind, parties }: Parties,
  departures: Departure[],
): (Departure & { code: string })[] {
  return departures.flatMap((each) => {
    const code = parties[each.party];
    return each.market === market && each.kind === kind && code && each.codes.includes(code)
      ? [{ ...each, code }]
      : [];
  });
}

/** The parties to a case that no longer hold the role in which they are parties. */
export function departedParties(found: Parties, departures: Departure[]): string[] {
  return distinct(departuresFrom(found, departures).map(({ code }) => code));
}

/** Those of them that an open case cannot go on without. `heldUpByDeparture` is the same test in SQL. */
export function awaitedDeparted(
  found: Parties & Pick<Case, 'open' | 'stage' | 'waitingOn'>,
  departures: Departure[],
): string[] {
  if (!found.open) return [];
  return distinct(
    departuresFrom(found, departures)
      .filter(({ code, neededIn }) => found.waitingOn.includes(code) || neededIn.includes(found.stage))
      .map(({ code }) => code),
  );
}

export function departureReason(departed: string[]): string {
  const [roles, whom] = departed.length > 1 ? ['roles have', 'them'] : ['role has', 'it'];
  return `The case cannot go on without ${departed.join(' and ')}, whose ${roles} ended. The operator must act for ${whom}, or close the case.`;
}
