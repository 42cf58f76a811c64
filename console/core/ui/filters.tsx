import type { ReactNode } from 'react';
import { Link, useLocation, useSearchParams } from 'wouter';
import { withQuery } from '../api/request.ts';
import { Options } from './field.tsx';

interface Filters {
  values: Record<string, string | undefined>;
  /** This page's address with some filters changed. Any change goes back to the first page. */
  with(changes: Record<string, string | null | undefined>): string;
  set(changes: Record<string, string | null | undefined>): void;
}

/** Filters live in the address, so that a view can be bookmarked, shared and gone back to. */
export function useFilters(): Filters {
  const [path, navigate] = useLocation();
  const values = Object.fromEntries(useSearchParams()[0]);
  const hrefWith: Filters['with'] = (changes) => withQuery(path, { ...values, after: null, ...changes });
  return { values, with: hrefWith, set: (changes) => navigate(hrefWith(changes)) };
}

interface ChoiceProps {
  label: string;
  name: string;
  options: Record<string, string>;
  /** What no choice means, if it may be left open. */
  any?: string;
  value?: string | undefined;
  /** Another filter, whose choices depend on this one. */
  clears?: string;
}

export function FilterChoice({ label, name, options, any, value, clears }: ChoiceProps): ReactNode {
  const filters = useFilters();
  return (
    <select
      aria-label={label}
      value={value ?? filters.values[name] ?? ''}
      onChange={(event) => filters.set({ ...(clears && { [clears]: null }), [name]: event.target.value })}
    >
      <Options of={any ? { '': any, ...options } : options} />
    </select>
  );
}

export function FilterSearch({ label }: { label: string }): ReactNode {
  const filters = useFilters();
  const { q } = filters.values;
  return (
    <form className="search" action={(form) => filters.set({ q: String(form.get('q')).trim() })}>
      <input key={q} type="search" name="q" aria-label={label} placeholder={label} defaultValue={q} />
      <button type="submit">Search</button>
    </form>
  );
}

/** Shows a register as it stands on a date. */
export function FilterDate({ today }: { today: string | undefined }): ReactNode {
  const {
    values: { on = today },
    set,
  } = useFilters();
  return (
    <form className="search" action={(form) => set({ on: String(form.get('on')) })}>
      <input key={on} type="date" name="on" aria-label="Date to show" defaultValue={on} />
      <button type="submit">Show</button>
    </form>
  );
}

interface TabsProps extends Omit<ChoiceProps, 'any' | 'clears'> {
  /** A tab's address, if not this page's with the other filters kept. */
  hrefOf?(code: string): string;
}

/** Nothing is shown where there is only one option. */
export function Tabs({ label, name, options, value, hrefOf }: TabsProps): ReactNode {
  const filters = useFilters();
  if (Object.keys(options).length < 2) return null;
  return (
    <nav className="tabs" aria-label={label}>
      {Object.entries(options).map(([code, text]) => (
        <Link
          key={code}
          href={hrefOf?.(code) ?? filters.with({ [name]: code })}
          aria-current={code === value ? 'page' : undefined}
        >
          {text}
        </Link>
      ))}
    </nav>
  );
}

/** `next` is the API's path of the next page. */
export function Pager({
  next,
  first = 'Newest',
  more = 'Older',
}: {
  next: string | null | undefined;
  first?: string;
  more?: string;
}): ReactNode {
  const filters = useFilters();
  const after = next && new URLSearchParams(next.split('?')[1]).get('after');
  if (!after && !filters.values.after) return null;
  return (
    <nav className="pager" aria-label="Pages">
      {filters.values.after && (
        <Link className="button" href={filters.with({})}>
          {first}
        </Link>
      )}
      {after && (
        <Link className="button" href={filters.with({ after })}>
          {more}
        </Link>
      )}
    </nav>
  );
}
