import { marketFileStands, selectMarketVersions } from '../../../db/core/store/store.ts';
import { readJson } from '../../../rules/core/files/json.ts';
import { amendReferenceData } from '../../../rules/core/reference/check.ts';
import { outsiderWarnings } from '../../../rules/core/reference/market-roles.ts';
import { oversees } from '../../../rules/core/reference/participants.ts';
import { listsInUse, referenceDataOf, unusedWarnings } from '../../../rules/core/reference/unused.ts';
import type { RoleEndings } from '../../../schemas/core/cases/role-endings.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import { listsOf } from '../../../schemas/core/market.ts';
import type { Page, Paging } from '../../../schemas/core/paging.ts';
import { OPERATOR, type ParticipantView } from '../../../schemas/core/participants.ts';
import type { MarketVersion, ReferenceData } from '../../../schemas/core/reference.ts';
import { orRefuse } from '../refusal.ts';
import { marketsOverseen, requireRole, rolesHeld, type Session, sha256 } from '../session.ts';
import { changeMarket } from './change.ts';
import { roleEndingFields } from './role-endings.ts';

/** Adds to the reference data, all or nothing. An entry corrects any that has its key. */
export async function loadMarket(
  session: Session,
  contents: unknown,
  source: { note: string; fileSha256?: string },
): Promise<ReferenceData> {
  const { refData } = await changeMarket(session, {
    ...source,
    apply: (current) => orRefuse(amendReferenceData(listsOf(session.engine.markets), current, contents)),
  });
  return refData;
}

/**
 * Loads a `market.json`, unless it is the last that was loaded under its name, so that a restart with the
 * same file undoes no later amendment.
 */
export async function loadMarketFile(
  session: Session,
  name: string,
  bytes: Uint8Array,
  { dryRun = false } = {},
): Promise<{ loaded: boolean; warnings: Fault[] }> {
  const source = { note: `Loaded ${name}`, fileSha256: sha256(bytes) };
  if (await marketFileStands(session.engine.db, source)) return { loaded: false, warnings: [] };
  const contents = orRefuse(readJson(bytes));
  const { warnings } = await previewMarket(session, contents);
  if (!dryRun) await loadMarket(session, contents, source);
  return { loaded: !dryRun, warnings };
}

/** Checks additions to the reference data, and says what they would leave open or unused. */
export async function previewMarket(session: Session, contents: unknown): Promise<RoleEndings> {
  const { engine, store } = session;
  requireRole(session, [OPERATOR]);
  const after = orRefuse(amendReferenceData(listsOf(engine.markets), store.refData, contents));
  const { roleEndings = [], warnings = [] } = await roleEndingFields(session, after.participants);
  const loaded = contents as Partial<ReferenceData>;
  const unused = unusedWarnings({ installed: engine.markets, running: store.markets }, loaded, {
    before: store.refData,
    after,
  });
  const outsiders = store.markets.flatMap((market) => outsiderWarnings(market, loaded, after));
  return { roleEndings, warnings: [...warnings, ...unused, ...outsiders] };
}

/** An overseer of some of the store's markets is shown only theirs. */
export function getReferenceData(session: Session): Partial<ReferenceData> {
  const { markets, refData } = session.store;
  if (oversees(session.caller)) return listsInUse(markets, refData);
  const overseen = marketsOverseen(session);
  return referenceDataOf(
    markets.filter(({ id }) => overseen.includes(id)),
    refData,
  );
}

export async function listMarketVersions({ engine }: Session, paging: Paging): Promise<Page<MarketVersion>> {
  const page = await selectMarketVersions(engine.db, paging);
  return { ...page, items: page.items.map((row) => ({ ...row, changedAt: row.changedAt.toISOString() })) };
}

export function listParticipants(session: Session): ParticipantView[] {
  return session.store.refData.participants.map(({ code, name }) => ({
    code,
    name,
    ...rolesHeld(session, code),
  }));
}
