import type pg from 'pg';

/** Fills the register with copies of one sandbox MIRN, numbered on from it. The API would take far longer. */
export async function copySite(client: pg.ClientBase | pg.Pool, mirn: string, copies: number): Promise<void> {
  const numbers =
    '(select ($1::text::bigint + n)::text as mirn from generate_series(1, $2::int) as n) as copy';
  for (const table of ['au_sites', 'au_entries'])
    await client.query(
      `insert into ${table}
       select made.* from ${table} as model, ${numbers},
         jsonb_populate_record(model, jsonb_build_object('mirn', copy.mirn)) as made
       where model.mirn = $1`,
      [mirn, copies],
    );
  await client.query('vacuum analyze au_sites, au_entries');
}
