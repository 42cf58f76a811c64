import type { ComponentProps, ReactNode } from 'react';
import { useGet } from '../api/queries.ts';
import { type Listing, withQuery } from '../api/request.ts';
import { Pager, useFilters } from './filters.tsx';
import { Loaded } from './states.tsx';
import { Table, type TableProps } from './table.tsx';

interface ListTableProps<T> extends Omit<TableProps<T>, 'rows'> {
  path: string;
  criteria?: Parameters<typeof withQuery>[1];
  /** How often it is read again, as for `useGet`. */
  isChanging?: ((found: Listing<T>) => boolean) | 'fixed';
  /** The rows, if they are not just the items in their order. */
  arrange?(items: T[]): T[];
  /** The address holds its page. It may give other words for the links. */
  paged?: true | Omit<ComponentProps<typeof Pager>, 'next'>;
}

/** Reads one of the API's lists, and shows it as a table. */
export function ListTable<T>(props: ListTableProps<T>): ReactNode {
  const { path, criteria, isChanging, arrange, paged, ...table } = props;
  const { after } = useFilters().values;
  return (
    <Loaded query={useGet(withQuery(path, { ...criteria, after: paged && after }), isChanging)}>
      {({ items, next }) => (
        <>
          <Table {...table} rows={arrange?.(items) ?? items} />
          {paged && <Pager next={next} {...(paged !== true && paged)} />}
        </>
      )}
    </Loaded>
  );
}
