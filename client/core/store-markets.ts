import { hasVersionNoted, readStore, updateStore } from '../../db/core/store/store.ts';
import { amendReferenceData, readReferenceData } from '../../rules/core/reference/check.ts';
import { additionWarnings, withMarketsNamed } from '../../rules/core/reference/market-roles.ts';
import { keyOf } from '../../rules/core/reference/merge.ts';
import { listsOf } from '../../schemas/core/market.ts';
import { MARKET_FAULTS, unknownMarket } from '../../schemas/core/market-faults.ts';
import type { AddedMarket, MarketView } from '../../schemas/core/markets-api.ts';
import { OPERATOR } from '../../schemas/core/participants.ts';
import { entriesOf, type ReferenceData } from '../../schemas/core/reference.ts';
import { TIME_ZONES } from '../../schemas/core/time.ts';
import { audit } from './access/audit.ts';
import type { ClientMarket } from './market.ts';
import { changeMarket } from './reference/change.ts';
import { invalid, orRefuse, Refusal } from './refusal.ts';
import { DEMO_FILE } from './sandbox/demo.ts';
import { requireRole, type Session } from './session.ts';

/** The markets that the store runs. */
export function listMarkets({ store }: Session): MarketView[] {
  return store.markets.map(viewOf);
}

/** Finds a market by its id, in any letter case. */
export function marketNamed<M extends ClientMarket>(installed: readonly M[], text: string, field: string): M {
  const market = installed.find(({ id }) => id === text.trim().toLowerCase());
  if (!market) throw new Refusal('invalid', [unknownMarket(text, field, installed)]);
  return market;
}

/**
 * Starts to run a market, for good. Roles that named no market are first tied to the markets that the store
 * ran until now, so that nobody gains a role by it. A demo sandbox gets the market's demo reference data.
 */
export async function addMarket(session: Session, id: string): Promise<AddedMarket> {
  requireRole(session, [OPERATOR]);
  const { engine, store } = session;
  const market = marketNamed(engine.markets, id, 'id');
  const answer: AddedMarket = { ...viewOf(market), added: false, warnings: [] };
  if (store.markets.includes(market)) return answer;
  if (store.pendingDemo) throw invalid(MARKET_FAULTS.demoPending);

  const note = `Added the market ${market.id}`;
  await changeMarket(session, {
    note,
    async apply(current, tx) {
      // Another request may have added a market while this one waited for the lock.
      const { markets } = await readStore(tx, engine.markets);
      answer.added = !markets.includes(market);
      if (!answer.added) return current;
      await updateStore(tx, { markets: [...markets, market].map((each) => each.id) });
      await audit(tx, session, note);
      const tied = {
        ...current,
        participants: current.participants.map((each) => withMarketsNamed(each, markets)),
      };
      const isDemo = store.sandbox && (await hasVersionNoted(tx, `Loaded ${DEMO_FILE}`));
      const after = isDemo ? withDemoOf(market, tied, session) : tied;
      answer.warnings = additionWarnings(current.participants, after.participants, market);
      return after;
    },
  });
  return answer;
}

/** Adds the demo's entries that are not there yet, and gives its participants their roles in the market. */
function withDemoOf(market: ClientMarket, current: ReferenceData, { engine, now }: Session): ReferenceData {
  const lists = listsOf(engine.markets);
  const demo = orRefuse(readReferenceData(lists, market.demo?.referenceData(now) ?? {}));
  const missing = Object.entries(lists).map(([name, list]) => {
    const stored = entriesOf(current, name).map((entry) => keyOf(list, entry));
    return [name, entriesOf(demo, name).filter((entry) => !stored.includes(keyOf(list, entry)))];
  });
  const participants = demo.participants.map((each) => {
    const stored = current.participants.find(({ code }) => code === each.code);
    const { roles } = withMarketsNamed(each, [market]);
    return { ...(stored ?? each), roles: [...(stored?.roles ?? []), ...roles] };
  });
  return orRefuse(amendReferenceData(lists, current, { ...Object.fromEntries(missing), participants }));
}

function viewOf({ id, name, calendar }: ClientMarket): MarketView {
  return { id, name, calendar, timeZone: TIME_ZONES[calendar] };
}
