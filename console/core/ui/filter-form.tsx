import type { ReactNode } from 'react';
import { Field } from './field.tsx';
import { useFilters } from './filters.tsx';

/** By their names in the address, which are also the API's. */
export type FilterFields = Record<string, { label: string; type?: 'date'; options?: Record<string, string> }>;

/** What the form has been given, and the page that has been reached. */
export function useFormFilters(fields: FilterFields): Record<string, string | undefined> {
  const { values } = useFilters();
  return Object.fromEntries([...Object.keys(fields), 'after'].map((name) => [name, values[name]]));
}

/** Several filters that are applied together. `clears` names others that a new search drops. */
export function FilterForm({ fields, clears = [] }: { fields: FilterFields; clears?: string[] }): ReactNode {
  const filters = useFilters();
  function search(form: FormData): void {
    const names = [...Object.keys(fields), ...clears];
    filters.set(Object.fromEntries(names.map((name) => [name, String(form.get(name) ?? '').trim()])));
  }
  return (
    <form key={filters.with({})} className="form criteria" action={search}>
      <div className="fields">
        {Object.entries(fields).map(([name, field]) => (
          <Field key={name} name={name} value={filters.values[name]} {...field} />
        ))}
        <button type="submit">Search</button>
      </div>
    </form>
  );
}
