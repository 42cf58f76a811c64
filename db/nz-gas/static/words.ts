import { type SQL, sql } from 'drizzle-orm';
import { type Db, SNAPSHOT } from '../../core/connection.ts';
import { icpsFrom } from '../registry/search.ts';
import { icpEvents } from '../registry/tables.ts';
import { ADDRESS_WORDS, IS_ADDRESS, SHUFFLED } from './search-keys.ts';

// The word index gathers every match before it gives the first. So a sample of the register is tried
// before it: that finds the common words, and leaves the index those that have few matches.

const sampleOf = (rows: number): SQL =>
  sql`(select icp, "values", search_text from ${icpEvents} where ${IS_ADDRESS} order by ${SHUFFLED} limit ${rows})`;

/** Materialized, so that a limit outside does not tempt the planner to read the table instead. */
const withMatches = (query: SQL): SQL =>
  sql`with matches as materialized
    (select icp from ${icpEvents} where ${IS_ADDRESS} and ${ADDRESS_WORDS} @@ ${query})`;

/** Does a search in one snapshot. Its plans are not left to statistics, which these indexes do not have. */
export function searching<T>(db: Db, search: (tx: Db) => Promise<T>): Promise<T> {
  return db.transaction(async (tx) => {
    await tx.execute(
      sql`set local enable_seqscan = off; set local jit = off; set local max_parallel_workers_per_gather = 0`,
    );
    return search(tx);
  }, SNAPSHOT);
}

/** One word of a search. An address must have one of its spellings, or a word that starts with one. */
interface Term {
  spellings: string[];
  partial?: boolean;
}

const lexeme = (word: string): string => `'${word.replace(/['\\]/g, '\\$&')}'`;

/** Some of the ICPs that have had every term in an address. */
export async function icpsWithWords(tx: Db, terms: Term[], limit: number): Promise<string[]> {
  const alternatives = terms.map(({ spellings, partial }) =>
    spellings.map((word) => `${lexeme(word)}${partial ? ':*' : ''}`).join(' | '),
  );
  const query = sql`${alternatives.map((each) => `(${each})`).join(' & ')}::tsquery`;
  // Splitting an address into words is dear, so most of the sample is ruled out by its letters first.
  const hasLetters = terms.map(
    ({ spellings }) =>
      sql`(${sql.join(
        spellings.map((word) => sql`strpos(lower(search_text), ${word}) > 0`),
        sql` or `,
      )})`,
  );
  const sampled = await icpsFrom(
    tx,
    sql`select icp from ${sampleOf(1000)} sample
      where case when ${sql.join(hasLetters, sql` and `)} then ${ADDRESS_WORDS} @@ ${query} end limit ${limit}`,
  );
  if (sampled.length === limit) return sampled;
  return icpsFrom(tx, sql`${withMatches(query)} select icp from matches limit ${limit}`);
}

/** Those of some words that are in any address. */
export async function knownWords(tx: Db, words: string[]): Promise<string[]> {
  if (words.length === 0) return [];
  const { rows } = await tx.execute<{ word: string }>(sql`
    select word from unnest(${sql.param(words)}::text[], ${sql.param(words.map(lexeme))}::tsquery[]) as asked(word, query)
    left join (select distinct string_to_table(lower(search_text), ' ') as word from ${sampleOf(200)} sample) common
      using (word)
    where common.word is not null or exists (${withMatches(sql`asked.query`)} select from matches)`);
  return rows.map(({ word }) => word);
}
