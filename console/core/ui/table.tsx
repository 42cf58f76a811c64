import type { ReactNode } from 'react';
import { count } from '../format.ts';
import { Empty } from './states.tsx';

export interface Column<T> {
  title: string;
  cell(row: T): ReactNode;
  /** Numbers stand to the right; codes are not broken. */
  kind?: 'number' | 'code';
}

export interface TableProps<T> {
  rows: T[];
  columns: (Column<T> | false)[];
  /** Needed by rows that hold a link or a button and have no `id`. Others go by their `id`, or their place. */
  keyOf?(row: T): string;
  /** The buttons at the end of each row. */
  actions?: Column<T>['cell'] | false;
  /** What to say when there are no rows. */
  empty?: ReactNode;
  isCurrent?(row: T): boolean;
  /** It may have more columns than fit, and scrolls sideways under this name. */
  wide?: string;
  /** It may have more rows than anyone would read. `rest` says where to find those past `rows`. */
  most?: { rows: number; rest?: string };
}

/** On a phone each row becomes a short list, with the columns' titles as its labels. */
export function Table<T>({ rows, empty, wide, most, ...grid }: TableProps<T>): ReactNode {
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  const table = <Grid {...grid} rows={rows.slice(0, most?.rows)} />;
  return (
    <>
      {wide ? (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        <section className="sideways" aria-label={wide} tabIndex={0}>
          {table}
        </section>
      ) : (
        table
      )}
      {most && rows.length > most.rows && (
        <Empty>
          The first {most.rows} of {count(rows.length, 'row')} are shown. {most.rest}
        </Empty>
      )}
    </>
  );
}

function Grid<T>({ rows, columns: wanted, keyOf, actions, isCurrent }: TableProps<T>): ReactNode {
  const columns = wanted.filter((column) => column !== false);
  return (
    <table>
      <thead>
        <tr>
          {columns.map(({ title, kind }) => (
            <th key={title} scope="col" className={kind}>
              {title}
            </th>
          ))}
          {actions && (
            <th scope="col" className="actions">
              <span className="unseen">Actions</span>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr
            key={keyOf?.(row) ?? (row as { id?: string }).id ?? index}
            aria-current={isCurrent?.(row) || undefined}
          >
            {columns.map(({ title, kind, cell }) => (
              <td key={title} className={kind} data-label={title}>
                {cell(row)}
              </td>
            ))}
            {actions && <td className="actions">{actions(row)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
