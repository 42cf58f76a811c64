import { and, eq, gt, isNotNull, isNull, or, sql } from 'drizzle-orm';
import { type Db, only, withoutParameters } from '../connection.ts';
import { messages } from '../inbox/tables.ts';
import type { TimeLimits } from '../time-limits.ts';
import { failures } from './tables.ts';

export interface Failing {
  work: string;
  item: string;
}

export type FailureRow = typeof failures.$inferSelect;

const MESSAGE = 'message';
export const failingMessage = (id: number): Failing => ({ work: MESSAGE, item: String(id) });

const LONGEST_ERROR = 300;
/** Whatever still fails is tried more often than this, so an older row is of work that has gone through. */
const isRecent = gt(failures.lastAt, sql`now() - interval '2 minutes'`);
const rowOf = ({ work, item }: Failing) => and(eq(failures.work, work), eq(failures.item, item));

/** Counts a failure. Gives how often, and for how long, the work has been failing. */
export async function noteFailure(
  db: Db,
  failing: Failing,
  thrown: unknown,
): Promise<{ count: number; forMs: number; error: string }> {
  const error = String(withoutParameters(thrown)).slice(0, LONGEST_ERROR).replaceAll('\0', '').toWellFormed();
  const { count, firstAt } = failures;
  const set = {
    error,
    lastAt: sql`now()`,
    count: sql`case when ${isRecent} then ${count} + 1 else 1 end`,
    firstAt: sql`case when ${isRecent} then ${firstAt} else now() end`,
  };
  return only(
    await db
      .insert(failures)
      .values({ ...failing, error })
      .onConflictDoUpdate({ target: [failures.work, failures.item], set })
      .returning({
        count,
        error: failures.error,
        forMs: sql<number>`(extract(epoch from now() - ${firstAt}) * 1000)::float8`,
      }),
  );
}

const FEWEST_FAILURES = 3;

/** Whether work has failed so often, and for so long, that it should stop blocking what is behind it. */
export function isHopeless(
  { count, forMs }: { count: number; forMs: number },
  { failingMs }: TimeLimits,
): boolean {
  return count >= FEWEST_FAILURES && forMs >= failingMs;
}

export async function clearFailure(db: Db, failing: Failing): Promise<void> {
  await db.delete(failures).where(rowOf(failing));
}

export async function markGivenUp(tx: Db, failing: Failing): Promise<void> {
  await tx.update(failures).set({ givenUpAt: sql`now()` }).where(rowOf(failing));
}

/** The items of one kind of work that have failed, and whether each is resting: for a second a failure, up to 30. */
export async function failedItems(db: Db, work: string): Promise<Map<string, { resting: boolean }>> {
  const resting = sql<boolean>`${failures.lastAt} > now() - least(${failures.count}, 30) * interval '1 second'`;
  const rows = await db
    .select({ item: failures.item, resting })
    .from(failures)
    .where(eq(failures.work, work));
  return new Map(rows.map(({ item, ...state }) => [item, state]));
}

/** What is failing now, and what was given up in the last week. Oldest first. */
export function currentFailures(db: Db): Promise<FailureRow[]> {
  const decided = sql`exists (select from ${messages} where ${isNotNull(messages.decidedAt)}
    and ${messages.id} = case when ${failures.work} = ${MESSAGE} then ${failures.item}::bigint end)`;
  return db
    .select()
    .from(failures)
    .where(
      or(
        and(isNull(failures.givenUpAt), isRecent, sql`not ${decided}`),
        gt(failures.givenUpAt, sql`now() - interval '7 days'`),
      ),
    )
    .orderBy(failures.firstAt);
}
