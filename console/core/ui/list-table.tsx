import type { UseQueryResult } from '@tanstack/react-query';
import type { ComponentProps, ReactNode } from 'react';
import type { Listing } from '../api/request.ts';
import { Pager } from './filters.tsx';
import { Loaded } from './states.tsx';
import { Table, type TableProps } from './table.tsx';

interface ListTableProps<T> extends Omit<TableProps<T>, 'rows'> {
  query: UseQueryResult<Listing<T>>;
  /** The rows, if they are not just the items in their order. */
  arrange?(items: T[]): T[];
  /** The address holds its page. It may give other words for the links. */
  paged?: true | Omit<ComponentProps<typeof Pager>, 'next'>;
}

/** One of the API's lists, as a table. */
export function ListTable<T>({ query, arrange, paged, ...table }: ListTableProps<T>): ReactNode {
  return (
    <Loaded query={query}>
      {({ items, next }) => (
        <>
          <Table {...table} rows={arrange?.(items) ?? items} />
          {paged && <Pager next={next} {...(paged !== true && paged)} />}
        </>
      )}
    </Loaded>
  );
}
