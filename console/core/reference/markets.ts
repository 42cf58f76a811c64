import { REGIONS, Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { CalendarId } from '../../../schemas/core/time.ts';
import { inWords } from '../format.ts';

export const REGION_NAMES = Object.fromEntries(
  Region.options.map((region) => [region, REGIONS[region].name]),
) as Record<Region, string>;

export const MARKETS: Record<CalendarId, string> = { nz: 'New Zealand', ...REGION_NAMES };

/** The Australian market that an address names, or else the first. */
export const regionIn = (text: string | undefined): Region => Region.catch('wa').parse(text);

/** A market's name for its code, and any other name in words. */
export const showMarket = (code: string): string =>
  Object.hasOwn(MARKETS, code) ? MARKETS[code as CalendarId] : inWords(code);
