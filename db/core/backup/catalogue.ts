import pg from 'pg';
import type { Manifest } from './format.ts';

/** The tables as the database has them, so that a backup is whole whichever release made them. */
export async function describeTables(client: pg.ClientBase): Promise<Manifest['tables']> {
  const { rows } = await client.query<Manifest['tables'][number] & { needs: string[] }>(`
    select relname as name,
      array(select attname::text from pg_attribute
        where attrelid = class.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum) as columns,
      array(select confrelid::regclass::text from pg_constraint
        where conrelid = class.oid and contype = 'f' and confrelid <> class.oid) as needs
    from pg_class class where relkind = 'r' and relnamespace = 'public'::regnamespace order by relname`);
  const ordered = new Map<string, Manifest['tables'][number]>();
  while (ordered.size < rows.length) {
    const next = rows.find(
      ({ name, needs }) => !ordered.has(name) && needs.every((each) => ordered.has(each)),
    );
    if (!next)
      throw new Error(
        'The tables refer to one another in a circle, so they have no order to be restored in.',
      );
    ordered.set(next.name, { name: next.name, columns: next.columns });
  }
  return [...ordered.values()];
}

export async function readSequences(client: pg.ClientBase): Promise<Manifest['sequences']> {
  const { rows } = await client.query<{ name: string; value: string }>(
    `select sequencename as name, last_value::text as value from pg_sequences
      where schemaname = 'public' and last_value is not null`,
  );
  return Object.fromEntries(rows.map(({ name, value }) => [name, value]));
}

export function copyTarget({ name, columns }: Manifest['tables'][number]): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(', ')})`;
}
