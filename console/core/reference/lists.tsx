import type { ReactNode } from 'react';
import { type JsonSchema, useBodySchema } from '../api/openapi.ts';
import { useGet } from '../api/queries.ts';
import { useViewer } from '../api/session.ts';
import { inWords, showValue } from '../format.ts';
import { useMarkets } from '../markets.tsx';
import { FilterChoice, FilterSearch, useFilters } from '../ui/filters.tsx';
import { Loaded } from '../ui/states.tsx';
import { Table } from '../ui/table.tsx';
import type { Values } from '../ui/values.ts';
import { useShowCell } from './cells.ts';
import { EntryButton } from './entry-button.tsx';

/** A list with more fields than this, such as a market's timers, has them in one cell. */
const MOST_COLUMNS = 12;
const isKey = (field: string): boolean => ['market', 'region', 'code', 'from', 'to'].includes(field);

/** A list's entries for the chosen market, or undefined if the list is only for other markets. */
function entriesFor(
  market: string | undefined,
  shape: JsonSchema | undefined,
  all: Values[],
): Values[] | undefined {
  const { 'x-markets': markets, 'x-market-field': field } = shape ?? {};
  if (!market || !markets) return all;
  return markets.includes(market) ? all.filter((entry) => !field || entry[field] === market) : undefined;
}

export function MarketLists(): ReactNode {
  const { list = 'participants', q = '' } = useFilters().values;
  const showCell = useShowCell();
  const { operates } = useViewer();
  const query = useGet<Record<string, Values[]>>('/v1/market');
  // The forms follow the API's own description, so a new list needs nothing here.
  const lists = useBodySchema('patch', '/v1/market')?.properties ?? {};
  const shape = lists[list]?.items;
  const market = useMarkets().chosen?.id;

  return (
    <Loaded query={query}>
      {(refData) => {
        const entries = (Object.hasOwn(refData, list) && refData[list]) || [];
        const offered = Object.entries(lists).flatMap(([name, { items }]) => {
          // The answer leaves out the lists of markets that the viewer does not oversee.
          const own = refData[name] && entriesFor(market, items, refData[name]);
          return own || name === list ? [[name, `${inWords(name)} (${(own ?? entries).length})`]] : [];
        });
        const button = (standing?: Values): ReactNode =>
          shape && <EntryButton list={list} shape={shape} entries={entries} standing={standing} />;
        const rows = (entriesFor(market, shape, entries) ?? entries).filter((entry) =>
          showValue(entry).toLowerCase().includes(q.toLowerCase()),
        );
        const used = new Set(rows.flatMap(Object.keys));
        const keys = [...new Set([...Object.keys(shape?.properties ?? {}), ...used])].filter((key) =>
          used.has(key),
        );
        const isWide = keys.length > MOST_COLUMNS;
        const [named, settings] = isWide
          ? [keys.filter(isKey), keys.filter((key) => !isKey(key))]
          : [keys, []];
        return (
          <div className="card">
            <div className="toolbar">
              <FilterChoice label="List" name="list" value={list} options={Object.fromEntries(offered)} />
              <FilterSearch label="Filter the entries" />
              {operates && button()}
            </div>
            <Table<Values>
              rows={rows}
              most={{ rows: 100, rest: 'Filter to find the rest.' }}
              keyOf={(entry) => JSON.stringify(entry)}
              empty={q ? 'No entry matches.' : 'This list has no entries.'}
              columns={[
                ...named.map((key) => ({
                  title: inWords(key),
                  cell: (entry: Values) => showCell(key, entry[key]),
                })),
                isWide && {
                  title: 'Settings',
                  cell: (entry) =>
                    settings.map((key) => `${inWords(key)}: ${showValue(entry[key])}`).join(' · '),
                },
              ]}
              actions={operates && button}
            />
          </div>
        );
      }}
    </Loaded>
  );
}
