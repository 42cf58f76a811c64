import { type ComponentType, createContext, type ReactNode, useContext, useState } from 'react';
import type { CalendarId } from '../../schemas/core/time.ts';
import { InMarket, useViewer, viewerIn } from './api/session.ts';
import type { ConsoleMarket } from './part.ts';

export interface Markets {
  /** Every market that the store runs. */
  running: ConsoleMarket[];
  /** Those that the viewer can choose among: where it has a role, or once traded and so has cases. */
  offered: ConsoleMarket[];
  /** Undefined for "All markets". */
  chosen: ConsoleMarket | undefined;
  /** The chosen market, or else all that are offered. */
  shown: ConsoleMarket[];
  /** The first shown market. Times that belong to no market, such as a sign-in's, are on its clock. */
  home: ConsoleMarket;
  /** The running market with this id, or else `home`. */
  withId(id: string): ConsoleMarket;
  choose(id: string): void;
}

const MarketsContext = createContext<Markets | null>(null);

export function useMarkets(): Markets {
  const markets = useContext(MarketsContext);
  if (!markets) throw new Error('Nobody is signed in.');
  return markets;
}

export function MarketsProvider({
  running,
  children,
}: {
  running: ConsoleMarket[];
  children: ReactNode;
}): ReactNode {
  const viewer = useViewer();
  const [id, choose] = useRemembered(`linepack.market.${viewer.company}.${viewer.logon}`);
  const own = running.filter((market) => viewerIn(viewer, market.id).rolesEverHeld.length > 0);
  // A participant whose first role has yet to start still needs a clock and a calendar.
  const offered = own.length > 0 ? own : running;
  const chosen = offered.length > 1 ? offered.find((market) => market.id === id) : undefined;
  const shown = chosen ? [chosen] : offered;
  const [home] = shown;
  if (!home) throw new Error('The store runs no market.');
  const withId = (wanted: string): ConsoleMarket => running.find((market) => market.id === wanted) ?? home;
  return (
    <MarketsContext value={{ running, offered, chosen, shown, home, withId, choose }}>
      {children}
    </MarketsContext>
  );
}

/** State that outlasts the page. Where the browser forbids storage, it lasts until the page is closed. */
function useRemembered(key: string): [string | null, (value: string) => void] {
  const [value, setValue] = useState(() => {
    try {
      return localStorage.getItem(key);
    } catch {
      return null;
    }
  });
  function remember(next: string): void {
    setValue(next);
    try {
      localStorage.setItem(key, next);
    } catch {
      // The choice is made all the same.
    }
  }
  return [value, remember];
}

/** What some markets list, with anything that several list taken once. */
export function gather<T>(
  markets: ConsoleMarket[],
  listOf: (market: ConsoleMarket) => T | T[] | undefined,
): T[] {
  return [...new Set(markets.flatMap((market) => listOf(market) ?? []))];
}

export const placeOf = ({ place, name }: ConsoleMarket): string => place ?? name;

/** The names of the places whose calendars some markets follow. */
export const calendarsOf = (markets: ConsoleMarket[]): Partial<Record<CalendarId, string>> =>
  Object.fromEntries(markets.map((market) => [market.calendar, placeOf(market)]));

/** The components that the shown markets declare for one place, each in the first market that lists it. */
export function Declared({
  by,
}: {
  by(market: ConsoleMarket): ComponentType | ComponentType[] | undefined;
}): ReactNode {
  const { shown } = useMarkets();
  return gather(shown, by).map((Component) => {
    const market = shown.find((each) => gather([each], by).includes(Component));
    const index = market && gather([market], by).indexOf(Component);
    return (
      <InMarket key={`${market?.id} ${index}`} value={market?.id}>
        <Component />
      </InMarket>
    );
  });
}
