import type { ReactNode } from 'react';
import type { MarketVersion } from '../../schemas/market.ts';
import { OVERSEERS } from '../../schemas/participants.ts';
import { useBodySchema } from '../api/openapi.ts';
import { useGet } from '../api/queries.ts';
import { ApiError, type Listing, request } from '../api/request.ts';
import { useViewer } from '../api/session.ts';
import { inWords, showInstant, showValue } from '../format.ts';
import { StaticTables } from '../nz-static/tables.tsx';
import { FormButton } from '../ui/dialog.tsx';
import { FilterChoice, FilterSearch, useFilters } from '../ui/filters.tsx';
import type { Values } from '../ui/form.tsx';
import { ListTable } from '../ui/list-table.tsx';
import { Card } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { TabbedPage } from '../ui/tabbed-page.tsx';
import { Table } from '../ui/table.tsx';
import { showCell } from './cells.ts';
import { EntryFields, entryOf } from './entry-form.tsx';

/** A list with more fields than this, such as a market's timers, has them in one cell. */
const MOST_COLUMNS = 12;
const isKey = (field: string): boolean => ['region', 'code', 'from', 'to'].includes(field);

export function ReferencePage(): ReactNode {
  const download = (
    <a className="button" href="/v1/market" download="market.json">
      Download market.json
    </a>
  );
  return (
    <TabbedPage
      title="Reference data"
      tabs={{
        lists: useViewer().is(...OVERSEERS) && {
          label: 'Every list',
          content: <MarketLists />,
          actions: download,
        },
        tables: {
          label: 'Registry tables',
          lead: 'The New Zealand registry’s gas gates, codes and participants.',
          content: <StaticTables />,
        },
      }}
    />
  );
}

function MarketLists(): ReactNode {
  const { list = 'participants', q = '' } = useFilters().values;
  const { operates } = useViewer();
  const query = useGet<Record<string, Values[]>>('/v1/market');
  // The forms follow the API's own description, so a new list needs nothing here.
  const lists = useBodySchema('patch', '/v1/market')?.properties;
  const shape = lists?.[list]?.items;

  async function save(values: Values, standing: Values): Promise<string> {
    const entry = entryOf(shape ?? {}, values, standing);
    const isAlike = (other: Values): boolean =>
      other.code === String(entry.code).toUpperCase() &&
      other.region === entry.region &&
      other.from === entry.from;
    if (entry.code && !isAlike(standing) && query.data?.[list]?.some(isAlike)) {
      throw new ApiError(422, [
        {
          code: '',
          field: 'code',
          message: 'There is such an entry already.',
          remedy: 'Edit that one instead.',
        },
      ]);
    }
    try {
      await request('PATCH', '/v1/market', { [list]: [entry] });
      return 'The reference data has a new version.';
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      throw new ApiError(
        error.status,
        error.faults.map((found) => ({ ...found, field: found.field?.split(/[.[]/)[2] ?? null })),
      );
    }
  }
  const edit = (label: string, entry: Values): ReactNode =>
    shape && (
      <FormButton
        className={label === 'Edit' ? 'small' : 'primary'}
        label={label}
        title={`${label}: ${inWords(list).toLowerCase()}`}
        submit="Save"
        onSubmit={(values) => save(values, entry)}
      >
        <p className="muted">
          An entry replaces the one with the same codes and start date. Nothing is removed: give it an end
          date. A setting left blank takes its standard value.
        </p>
        <EntryFields shape={shape} entry={entry} />
      </FormButton>
    );

  return (
    <>
      <Loaded query={query}>
        {(market) => {
          const rows = ((Object.hasOwn(market, list) && market[list]) || []).filter((entry) =>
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
                    Object.entries(market).map(([name, { length }]) => [
                      name,
                      `${inWords(name)} (${length})`,
                    ]),
                  )}
                />
                <FilterSearch label="Filter the entries" />
                {operates && edit('Add an entry', {})}
              </div>
              <Table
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
                  operates && { title: 'Actions', kind: 'actions', cell: (entry) => edit('Edit', entry) },
                ]}
              />
            </div>
          );
        }}
      </Loaded>
      <Card title="Latest changes" flush>
        <ListTable
          query={useGet<Listing<MarketVersion>>('/v1/market/versions?limit=10')}
          keyOf={({ version }) => String(version)}
          empty="No reference data has been loaded."
          columns={[
            { title: 'Version', cell: ({ version }) => version },
            { title: 'When', kind: 'code', cell: ({ changedAt }) => showInstant(changedAt) },
            { title: 'Who', cell: ({ changedBy }) => changedBy },
            { title: 'What', cell: ({ note }) => note },
          ]}
        />
      </Card>
    </>
  );
}
