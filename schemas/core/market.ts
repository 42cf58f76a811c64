import { participantIn } from './participants.ts';
import { CORE_LISTS, type ReferenceLists } from './reference.ts';
import type { MarketRoles } from './roles.ts';
import type { MarketCalculations } from './runs/calculation.ts';
import { serviceLevelFor } from './service-request/service-levels.ts';
import type { CalendarId } from './time.ts';

/** What every layer knows of a market. A layer that needs more extends it, in its own `core/market.ts`. */
export interface MarketDefinition extends MarketRoles, MarketCalculations {
  /** As `--markets` and the API name it. */
  id: string;
  name: string;
  /** Its business days, and the clock by which its roles are dated. */
  calendar: CalendarId;
  /** The types of file that it sends, by which a mailbox can be filtered. */
  mailboxTypes?: string[];
  /** Its own lists of the reference data, by their names in `market.json`. */
  referenceLists?: ReferenceLists;
  /** The name of each of its protocols for service requests, by the id that a service level gives. */
  requestProtocols?: Record<string, string>;
}

/** The core's lists, taking only the roles and protocols that these markets have. */
export function coreListsOf(
  markets: readonly Omit<MarketDefinition, 'name' | 'calendar'>[],
): typeof CORE_LISTS {
  const protocols = Object.assign({}, ...markets.map(({ requestProtocols }) => requestProtocols));
  return {
    ...CORE_LISTS,
    participants: { ...CORE_LISTS.participants, entry: participantIn(markets) },
    serviceLevels: { ...CORE_LISTS.serviceLevels, entry: serviceLevelFor(protocols) },
  };
}

/** The core's lists of the reference data, and the markets'. */
export function listsOf(markets: readonly MarketDefinition[]): ReferenceLists {
  return Object.assign(coreListsOf(markets), ...markets.map(({ referenceLists }) => referenceLists));
}
