import {
  allocationDutiesOwed,
  countIcpsHeld,
  countMirnsHeld,
  openCaseIds,
} from '../../../db/core/cases/holdings.ts';
import { amendReferenceData } from '../../../rules/core/reference/check.ts';
import { mergeReferenceData } from '../../../rules/core/reference/merge.ts';
import { type EndedRole, endingWarnings, rolesEnded } from '../../../rules/core/reference/role-endings.ts';
import { CASE_KINDS } from '../../../schemas/core/cases/kinds.ts';
import {
  MOST_CASES_NAMED,
  type RoleEnding,
  type RoleEndings,
} from '../../../schemas/core/cases/role-endings.ts';
import { listsOf } from '../../../schemas/core/market.ts';
import { OPERATOR, type Participant } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { orRefuse } from '../refusal.ts';
import { requireRole, type Session } from '../session.ts';

/** Checks additions to the reference data, and says what the roles that they would end leave open. */
export async function previewMarket(session: Session, contents: unknown): Promise<RoleEndings> {
  requireRole(session, [OPERATOR]);
  return roleEndingsIn(
    session,
    orRefuse(amendReferenceData(listsOf(session.engine.markets), session.store.refData, contents)),
  );
}

/** What is left open by each role that the session's reference data has, and `after` ends. */
async function roleEndingsIn(session: Session, after: ReferenceData): Promise<RoleEndings> {
  const roleEndings: RoleEnding[] = [];
  for (const ended of rolesEnded(session.store.refData, after, session.today))
    roleEndings.push(await leftOpenBy(session, ended));
  return { roleEndings, warnings: roleEndings.flatMap(endingWarnings) };
}

/** The same, as fields to add to the answer once participants are saved. There are none if no role ends. */
export async function roleEndingFields(
  session: Session,
  saved: Participant[],
): Promise<Partial<RoleEndings>> {
  const endings = await roleEndingsIn(
    session,
    mergeReferenceData(listsOf(session.engine.markets), session.store.refData, { participants: saved }),
  );
  return endings.roleEndings.length > 0 ? endings : {};
}

async function leftOpenBy({ engine: { db }, today }: Session, ended: EndedRole): Promise<RoleEnding> {
  const { participant: code, role } = ended;
  const parties = Object.entries(CASE_KINDS).flatMap(([kind, { roles }]) =>
    Object.keys(roles)
      .filter((party) => roles[party]?.includes(role))
      .map((party) => ({ kind, party })),
  );
  const caseIds = await openCaseIds(db, code, parties);
  return {
    ...ended,
    openCases: caseIds.length,
    caseIds: caseIds.slice(0, MOST_CASES_NAMED),
    icps: await countIcpsHeld(db, code, role, today),
    mirns: await countMirnsHeld(db, code, role, today),
    allocationDuties: role === 'retailer' || role === 'tso' ? await allocationDutiesOwed(db, code) : [],
  };
}
