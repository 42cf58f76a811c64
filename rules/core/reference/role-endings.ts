import { CASE_FAULTS } from '../../../schemas/core/cases/faults.ts';
import type { RoleEnding } from '../../../schemas/core/cases/role-endings.ts';
import { type Fault, fault } from '../../../schemas/core/faults.ts';
import type { Participant } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { Role } from '../../../schemas/core/roles.ts';
import type { IsoDate, Period } from '../../../schemas/core/time.ts';
import { distinct } from '../lists.ts';
import { addDays } from '../time/dates.ts';
import { countInWords } from '../words.ts';
import type { RoleRegister } from './participants.ts';

export interface EndedRole {
  participant: string;
  role: Role;
  lastDay: IsoDate | null;
}

const CASES_IN_WORDS = 10;

/** The roles in one market that a change takes from a participant on some day from today on. */
export function rolesEnded(
  { holdsRole, entriesOf }: RoleRegister,
  before: ReferenceData,
  after: ReferenceData,
  today: IsoDate,
): EndedRole[] {
  return before.participants.flatMap((was) => {
    const { code } = was;
    const now = after.participants.find((each) => each.code === code);
    if (now === was) return [];
    return distinct(entriesOf(was).map(({ role }) => role)).flatMap((role) => {
      const periodsOf = (entry: Participant | undefined): Period[] =>
        entry ? [entry, ...entriesOf(entry).filter((each) => each.role === role)] : [];
      const ends = periodsOf(now).flatMap(({ to }) => to ?? []);
      const starts = periodsOf(was).flatMap(({ from }) => from ?? []);
      // Whether a role is held can change only on these days.
      const lostOn = [today, ...starts, ...ends.filter((to) => to < '9999-12-31').map((to) => addDays(to, 1))]
        .filter((day) => day >= today)
        .sort()
        .find((day) => holdsRole(before, code, role, day) && !holdsRole(after, code, role, day));
      if (!lostOn) return [];
      const lastDay = ends
        .filter((to) => to < lostOn && holdsRole(after, code, role, to))
        .sort()
        .at(-1);
      return [{ participant: code, role, lastDay: lastDay ?? null }];
    });
  });
}

/** `holdings` says in words what else is left, and `where` names the markets if the role goes on in others. */
export function endingWarnings(
  ending: RoleEnding,
  holdings: (string | undefined)[],
  where?: string,
): Fault[] {
  const { participant, role, lastDay, openCases, caseIds } = ending;
  const named = [...caseIds.slice(0, CASES_IN_WORDS), ...(openCases > CASES_IN_WORDS ? ['and more'] : [])];
  const cases = countInWords(openCases, 'open case');
  const left = [cases && `${cases} (${named.join(', ')})`, ...holdings].filter(Boolean);
  if (left.length === 0) return [];
  const when = `${where ? `in ${where} ` : ''}${lastDay ? `after ${lastDay}` : 'at once'}`;
  const detail = `${participant} stops being a ${role} ${when}, and has ${left.join(', ')}`;
  return [fault(CASE_FAULTS.roleLeavesWork, null, detail)];
}
