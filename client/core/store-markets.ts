import type { MarketView } from '../../schemas/core/markets-api.ts';
import { TIME_ZONES } from '../../schemas/core/time.ts';
import type { Session } from './session.ts';

/** The markets that the store runs. */
export function listMarkets({ store }: Session): MarketView[] {
  return store.markets.map(({ id, name, calendar }) => ({
    id,
    name,
    calendar,
    timeZone: TIME_ZONES[calendar],
  }));
}
