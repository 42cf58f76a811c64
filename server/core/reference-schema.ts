import { z } from 'zod';
import { DeclaredDay } from '../../schemas/core/calendars.ts';
import { listsOf, type MarketDefinition } from '../../schemas/core/market.ts';
import { documentOf } from '../../schemas/core/reference.ts';
import type { CalendarId } from '../../schemas/core/time.ts';

export function calendarIdsOf(markets: readonly MarketDefinition[]): z.ZodType<CalendarId> {
  return z.enum([...new Set(markets.map(({ calendar }) => calendar))]);
}

/** A `market.json` for these markets, as the OpenAPI document shows it. The console makes its forms from this. */
export function referenceSchemaOf(markets: readonly MarketDefinition[]): z.ZodObject {
  const lists = Object.entries(listsOf(markets)).map(([name, list]) => {
    const own = markets.filter(({ referenceLists = {} }) => name in referenceLists).map(({ id }) => id);
    const entry =
      list.entry === DeclaredDay ? DeclaredDay.extend({ calendar: calendarIdsOf(markets) }) : list.entry;
    return [
      name,
      {
        ...list,
        entry: entry.meta({
          'x-key': list.key,
          ...(own.length > 0 && { 'x-markets': own, 'x-market-field': list.marketField }),
        }),
      },
    ];
  });
  return documentOf(Object.fromEntries(lists));
}
