import type { ReactNode } from 'react';
import { CODE_LISTS, CODE_TABLES, type CodeList } from '../../../schemas/nz-gas/static/owned-codes.ts';
import {
  STATIC_LISTS,
  STATIC_TABLES,
  type StaticList,
  tablePath,
} from '../../../schemas/nz-gas/static/tables.ts';
import { useGet } from '../../core/api/queries.ts';
import type { Listing } from '../../core/api/request.ts';
import { useViewer } from '../../core/api/session.ts';
import { inWords, showValue } from '../../core/format.ts';
import { useShowCell } from '../../core/reference/cells.ts';
import { FilterChoice, FilterSearch, useFilters } from '../../core/ui/filters.tsx';
import { optionsOf } from '../../core/ui/options.ts';
import { Loaded } from '../../core/ui/states.tsx';
import { Table } from '../../core/ui/table.tsx';
import type { Values } from '../../core/ui/values.ts';
import { OperatorEntry } from './operator-entry.tsx';
import { OwnCode } from './own-code.tsx';

const isOwned = (list: StaticList): list is CodeList => CODE_LISTS.some((each) => each === list);

/** QU-030, with SD-010 to SD-060 for those who keep the table. */
export function StaticTables(): ReactNode {
  const showCell = useShowCell();
  const { table, q = '' } = useFilters().values;
  const { is, may, operates, actingFor } = useViewer();
  const list = STATIC_LISTS.find((each) => each === table) ?? 'gasGates';
  const keeps = isOwned(list) ? is(CODE_TABLES[list].role) && may('maintenance') : operates;

  function buttons(entry?: Values): ReactNode {
    if (!isOwned(list)) return <OperatorEntry list={list} entry={entry} />;
    return (!entry || entry.owner === actingFor) && <OwnCode list={list} entry={entry} />;
  }

  return (
    <div className="card">
      <div className="toolbar">
        <FilterChoice
          label="Table"
          name="table"
          value={list}
          options={optionsOf(STATIC_LISTS, (each) => inWords(STATIC_TABLES[each as StaticList].title))}
        />
        <FilterSearch label="Filter the entries" />
        <a className="button" href={`${tablePath(list)}?format=csv`} download>
          Download
        </a>
        {keeps && buttons()}
      </div>
      <Loaded query={useGet<Listing<Values>>(tablePath(list))}>
        {({ items }) => {
          const rows = items.filter((entry) => showValue(entry).toLowerCase().includes(q.toLowerCase()));
          const keys = Object.keys(STATIC_TABLES[list].columns).filter((key) =>
            rows.some((entry) => entry[key] !== undefined),
          );
          return (
            <Table<Values>
              wide="Entries"
              rows={rows}
              most={{ rows: 100, rest: 'Filter to find the rest.' }}
              keyOf={({ type, owner, network, code, from }) => [type, owner, network, code, from].join()}
              empty={q ? 'No entry matches.' : 'This table has no entries.'}
              columns={[
                ...keys.map((key) => ({
                  title: inWords(key),
                  cell: (entry: Values) => showCell(key, entry[key]),
                })),
              ]}
              actions={keeps && buttons}
            />
          );
        }}
      </Loaded>
    </div>
  );
}
