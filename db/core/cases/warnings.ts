import { and, eq, gt, sql } from 'drizzle-orm';
import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import type { CalendarId } from '../../../schemas/core/time.ts';
import { among, ifGiven } from '../columns.ts';
import type { Db } from '../connection.ts';
import { dueBy, isTicking } from './deadlines.ts';
import { cases, deadlines } from './tables.ts';

export type Warned = Pick<Deadline, 'type' | 'owedBy' | 'dueDate' | 'term'> & {
  caseId: string;
  market: string;
  subject: string;
};

/** Marks as warned, and returns, the deadlines that are due soon. One whose date has moved is warned of again. */
export function takeUnwarned(
  tx: Db,
  now: Date,
  { markets, horizons }: { markets: string[]; horizons: [CalendarId, Date][] },
  ofCase?: string,
): Promise<Warned[]> {
  const { caseId, number, type, owedBy, dueDate, term, warnedFor } = deadlines;
  const unwarned = tx
    .select({ caseId, number })
    .from(deadlines)
    .where(
      and(
        sql`exists (select from ${cases} where ${cases.id} = ${caseId} and ${among(cases.market, markets)})`,
        isTicking,
        ifGiven(eq, caseId, ofCase),
        gt(deadlines.dueAt, now),
        dueBy(horizons),
        sql`${warnedFor} is distinct from ${dueDate}`,
      ),
    )
    // Waiting for a case that is being decided could deadlock, and the next round will see to it.
    .for('update', { skipLocked: true });
  return tx
    .update(deadlines)
    .set({ warnedFor: dueDate })
    .from(cases)
    .where(and(eq(cases.id, caseId), sql`(${caseId}, ${number}) in ${unwarned}`))
    .returning({ caseId, market: cases.market, subject: cases.subject, type, owedBy, dueDate, term });
}
