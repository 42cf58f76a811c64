import type { ReactNode } from 'react';
import { useBodySchema } from '../api/openapi.ts';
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
const isKey = (field: string): boolean => ['region', 'code', 'from', 'to'].includes(field);

export function MarketLists(): ReactNode {
  const { list = 'participants', q = '' } = useFilters().values;
  const showCell = useShowCell();
  const { operates } = useViewer();
  const query = useGet<Record<string, Values[]>>('/v1/market');
  // The forms follow the API's own description, so a new list needs nothing here.
  const lists = useBodySchema('patch', '/v1/market')?.properties ?? {};
  const shape = lists[list]?.items;
  const { chosen } = useMarkets();
  const isOffered = (name: string): boolean =>
    name === list ||
    (name in lists && (!chosen || (lists[name]?.items?.['x-markets']?.includes(chosen.id) ?? true)));
  /** A list that several markets share is narrowed to the chosen one's entries. */
  function entriesIn(all: Values[], name: string): Values[] {
    const field = lists[name]?.items?.['x-market-field'];
    return chosen && field && lists[name]?.items?.['x-markets']?.includes(chosen.id)
      ? all.filter((entry) => entry[field] === chosen.id)
      : all;
  }

  return (
    <Loaded query={query}>
      {(market) => {
        const entries = (Object.hasOwn(market, list) && market[list]) || [];
        const button = (standing?: Values): ReactNode =>
          shape && <EntryButton list={list} shape={shape} entries={entries} standing={standing} />;
        const rows = entriesIn(entries, list).filter((entry) =>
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
              <FilterChoice
                label="List"
                name="list"
                value={list}
                options={Object.fromEntries(
                  Object.entries(market)
                    .filter(([name]) => isOffered(name))
                    .map(([name, all]) => [name, `${inWords(name)} (${entriesIn(all, name).length})`]),
                )}
              />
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
                operates && { title: 'Actions', kind: 'actions', cell: button },
              ]}
            />
          </div>
        );
      }}
    </Loaded>
  );
}
