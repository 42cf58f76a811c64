import { openCaseIds } from '../../../db/core/cases/holdings.ts';
import { distinct, groupBy } from '../../../rules/core/lists.ts';
import { mergeReferenceData } from '../../../rules/core/reference/merge.ts';
import { rolesIn } from '../../../rules/core/reference/participants.ts';
import { type EndedRole, endingWarnings, rolesEnded } from '../../../rules/core/reference/role-endings.ts';
import { calendarOf } from '../../../rules/core/time/calendar.ts';
import {
  MOST_CASES_NAMED,
  type RoleEnding,
  type RoleEndings,
} from '../../../schemas/core/cases/role-endings.ts';
import { listsOf } from '../../../schemas/core/market.ts';
import type { Participant } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { ClientMarket } from '../market.ts';
import type { Session } from '../session.ts';

type EndedIn = EndedRole & { market: ClientMarket; today: IsoDate };

/** What is left open by each role that the session's reference data has, and `after` ends. */
async function roleEndingsIn(session: Session, after: ReferenceData): Promise<RoleEndings> {
  const { markets, refData } = session.store;
  const ended = markets.flatMap((market) => {
    const today = calendarOf(market.calendar, refData).dateAt(session.now);
    return rolesEnded(rolesIn(market), refData, after, today).map((role) => ({ ...role, market, today }));
  });
  // A role that ends in several markets on one day is one ending.
  const endings = groupBy(ended, ({ participant, role, lastDay }) => `${participant} ${role} ${lastDay}`);
  const all: RoleEndings = { roleEndings: [], warnings: [] };
  for (const inMarkets of endings.values()) {
    const { ending, warnings } = await leftOpenBy(session, inMarkets);
    all.roleEndings.push(ending);
    all.warnings.push(...warnings);
  }
  return all;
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

async function leftOpenBy(
  { engine: { db }, store }: Session,
  ended: [EndedIn, ...EndedIn[]],
): Promise<{ ending: RoleEnding; warnings: RoleEndings['warnings'] }> {
  const [{ participant: code, role, lastDay }] = ended;
  const idsOf = (some: EndedIn[]): string[] => some.map(({ market }) => market.id);
  const parties = ended.flatMap(({ market: { id: market, caseKinds = [] } }) =>
    caseKinds.flatMap(({ kind, roles = {} }) =>
      Object.keys(roles).flatMap((party) => (roles[party]?.includes(role) ? { market, kind, party } : [])),
    ),
  );
  const caseIds = await openCaseIds(db, code, parties);
  const cases = { openCases: caseIds.length, caseIds: caseIds.slice(0, MOST_CASES_NAMED) };
  const ending: RoleEnding = { participant: code, role, markets: idsOf(ended), lastDay, ...cases };

  const holdings = distinct(store.markets.flatMap(({ holdings = [] }) => holdings));
  for (const holding of holdings) {
    const own = ended.filter(({ market }) => market.holdings?.includes(holding));
    ending[holding.field] = own[0]
      ? await holding.read(db, { code, role, markets: idsOf(own), today: own[0].today })
      : holding.none;
  }
  const isEverywhere = ended.length === store.markets.filter(({ roles }) => roles.includes(role)).length;
  const where = isEverywhere ? undefined : ended.map(({ market }) => market.name).join(' and ');
  const inWords = holdings.map((holding) => holding.inWords(ending[holding.field]));
  return { ending, warnings: endingWarnings(ending, inWords, where) };
}
