import type { ReactNode } from 'react';
import { Empty } from './states.tsx';

export interface Column<T> {
  title: string;
  cell(row: T): ReactNode;
  /** Numbers and actions stand to the right; codes are not broken. */
  kind?: 'number' | 'code' | 'actions';
}

interface TableProps<T> {
  rows: T[];
  columns: (Column<T> | false)[];
  keyOf(row: T, index: number): string;
  /** What to say when there are no rows. */
  empty: ReactNode;
  isCurrent?(row: T): boolean;
  /** It may have more columns than fit, and scrolls sideways under this name. */
  wide?: string;
}

/** On a phone each row becomes a short list, with the columns' titles as its labels. */
export function Table<T>({ rows, columns: wanted, keyOf, empty, isCurrent, wide }: TableProps<T>): ReactNode {
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  const columns = wanted.filter((column) => column !== false);
  const table = (
    <table>
      <thead>
        <tr>
          {columns.map(({ title, kind }) => (
            <th key={title} scope="col" className={kind}>
              {kind === 'actions' ? <span className="unseen">{title}</span> : title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={keyOf(row, index)} aria-current={isCurrent?.(row) || undefined}>
            {columns.map(({ title, kind, cell }) => (
              <td key={title} className={kind} data-label={kind === 'actions' ? undefined : title}>
                {cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
  if (!wide) return table;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section className="sideways" aria-label={wide} tabIndex={0}>
      {table}
    </section>
  );
}
