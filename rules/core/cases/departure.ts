import type { Case } from '../../../schemas/core/cases/case.ts';
import { CASE_KINDS, type Departure } from '../../../schemas/core/cases/kinds.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { distinct } from '../lists.ts';
import { rolesOn } from '../reference/participants.ts';

type Parties = Pick<Case, 'kind' | 'parties'>;

/**
 * For each party of each kind of case, the participants that could not act as it today. This is worked
 * out on reading, since a role can end by a date that simply arrives.
 */
export function departuresOn(refData: ReferenceData, today: IsoDate): Departure[] {
  const held = refData.participants.map(({ code }) => ({ code, roles: rolesOn(refData, code, today) }));
  return Object.entries(CASE_KINDS).flatMap(([kind, { roles, incoming }]) =>
    Object.entries(roles).map(([party, needed]) => ({
      kind,
      party,
      codes: held.filter((each) => !needed.some((role) => each.roles.includes(role))).map(({ code }) => code),
      neededIn: incoming?.party === party ? incoming.inStages : [],
    })),
  );
}

function departuresFrom(
  { kind, parties }: Parties,
  departures: Departure[],
): (Departure & { code: string })[] {
  return departures.flatMap((each) => {
    const code = parties[each.party];
    return each.kind === kind && code && each.codes.includes(code) ? [{ ...each, code }] : [];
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
