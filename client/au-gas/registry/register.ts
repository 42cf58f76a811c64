import { loadSite } from '../../../db/au-gas/registry/sites.ts';
import { selectStanding } from '../../../db/au-gas/registry/standing.ts';
import { SNAPSHOT } from '../../../db/core/connection.ts';
import { entryOn, standingOn, transactionsOf } from '../../../rules/au-gas/registry/history.ts';
import { type RegionContext, regionContext } from '../../../rules/au-gas/registry/step.ts';
import { periodsOf, rowOf, viewOfStanding } from '../../../rules/au-gas/registry/views.ts';
import { oversees } from '../../../rules/core/reference/participants.ts';
import type {
  HistoryQuery,
  MirnListQuery,
  MirnQuery,
  MirnView,
  PeriodView,
  ReadView,
  StandingView,
} from '../../../schemas/au-gas/registry/api.ts';
import { REGISTER_EVENTS } from '../../../schemas/au-gas/registry/faults.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { Site, StandingData } from '../../../schemas/au-gas/registry/site.ts';
import { when } from '../../../schemas/core/faults.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { audit } from '../../core/access/audit.ts';
import { Refusal, refuseFaults } from '../../core/refusal.ts';
import { inMarket, type Session } from '../../core/session.ts';

export interface AtMirn {
  region: Region;
  mirn: string;
}

export function occasionFor({ store, now }: Session, region: Region): RegionContext {
  return regionContext({ refData: store.refData, region }, now);
}

/** WA cl 23 and 56: standing data is for the retailer and the network operator of the day. */
function sees(
  session: Session,
  region: Region,
  { retailer, network }: Pick<StandingData, 'retailer' | 'network'>,
): boolean {
  const { caller } = inMarket(session, region);
  return oversees(caller) || caller.code === retailer || caller.code === network;
}

async function siteAt(session: Session, { region, mirn }: AtMirn): Promise<Site> {
  const site = await session.engine.db.transaction((tx) => loadSite(tx, mirn), SNAPSHOT);
  if (site?.region === region && site.history.some((entry) => sees(session, region, entry))) return site;
  throw Refusal.because('notFound', `MIRN ${mirn}`);
}

export async function listMirns(
  session: Session,
  region: Region,
  { on, q: start, after, limit }: Omit<MirnListQuery, 'format'>,
): Promise<{ items: StandingView[]; after: string | null }> {
  const context = occasionFor(session, region);
  const party = oversees(inMarket(session, region).caller) ? undefined : session.caller.code;
  const rows = await selectStanding(session.engine.db, {
    region,
    on: on ?? context.today,
    party,
    start,
    after,
    limit: limit + 1,
  });
  const items = rows.slice(0, limit).map((row) => viewOfStanding(context, row));
  return { items, after: rows.length > limit ? (items.at(-1)?.mirn ?? null) : null };
}

export async function getMirn(session: Session, at: AtMirn, { on, asAt }: MirnQuery): Promise<MirnView> {
  const site = await siteAt(session, at);
  const context = occasionFor(session, at.region);
  const day = on ?? context.today;
  const entry = entryOn(site.history, day, asAt ? new Date(asAt) : undefined);
  if (!entry || !sees(session, at.region, entry))
    throw Refusal.because('notFound', `MIRN ${at.mirn} on ${day}`);
  const details = sees(session, at.region, standingOn(site, context.today)) ? site.details : null;
  return { ...viewOfStanding(context, rowOf(site, entry)), details };
}

/** WA cl 56 and 57 */
export async function getMirnHistory(
  session: Session,
  at: AtMirn,
  query: HistoryQuery,
): Promise<PeriodView[]> {
  const site = await siteAt(session, at);
  const context = occasionFor(session, at.region);
  const { from = site.commissionedOn, to = context.today, asAt } = query;
  refuseFaults(when(query.from && from > to, REGISTER_EVENTS.historyStart, 'from'));
  return periodsOf(context, site, { from, to, asAt: asAt ? new Date(asAt) : undefined }).filter((period) =>
    sees(session, at.region, period),
  );
}

/** A retailer sees the periods that began while the site was its own. */
export async function listReads(session: Session, at: AtMirn): Promise<ReadView[]> {
  const site = await siteAt(session, at);
  return site.reads
    .filter(({ from }) => sees(session, at.region, standingOn(site, from)))
    .map(({ from, to, type, energy, index, receivedAt }) => ({
      previousReadDate: from,
      currentReadDate: to,
      type,
      energy,
      currentIndex: index,
      receivedAt: receivedAt.toISOString(),
    }));
}

/** WA cl 32(1)(a): a retailer that took a site by mistake may learn whom to tell. The asking is audited. */
export async function previousRetailer(
  session: Session,
  at: AtMirn,
  transferDay: IsoDate,
): Promise<{ retailer: string }> {
  const site = await siteAt(session, at);
  const { engine, caller } = session;
  const taken = transactionsOf(site).findLast(({ changed }) => changed.includes('retailer'));
  const wasMine =
    taken?.reason === 'DCR001' && taken.retailer === caller.code && taken.effectiveOn === transferDay;
  const before = wasMine && entryOn(site.history.slice(0, taken.number - 1), transferDay);
  if (!before) throw Refusal.because('notFound', `a transfer of ${at.mirn} to you on ${transferDay}`);
  await audit(
    engine.db,
    session,
    `Reported the transfer of ${at.mirn} on ${transferDay} as wrong, and was told the previous user`,
  );
  return { retailer: before.retailer };
}
