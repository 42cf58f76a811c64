import type { CalendarId } from './time.ts';

/** What every layer knows of a market. A layer that needs more extends it, in its own `core/market.ts`. */
export interface MarketDefinition {
  /** As `--markets` and the API name it. */
  id: string;
  name: string;
  /** Its business days, and the clock by which its roles are dated. */
  calendar: CalendarId;
}
