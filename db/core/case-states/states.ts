import { and, eq } from 'drizzle-orm';
import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import type { Subject } from '../../../schemas/core/cases/standing.ts';
import { upserting, writer } from '../bulk.ts';
import { withDeadlines } from '../cases/deadlines.ts';
import { cases } from '../cases/tables.ts';
import type { Db } from '../connection.ts';
import { caseStates } from './tables.ts';

type Stored = { caseId: string; deadlines: Deadline[] };

/** Oldest first. */
export async function loadCaseStates<C extends Stored>(db: Db, { kind, subject }: Subject): Promise<C[]> {
  const rows = await db
    .select({ caseId: caseStates.caseId, state: caseStates.state })
    .from(caseStates)
    .innerJoin(cases, eq(cases.id, caseStates.caseId))
    .where(and(eq(caseStates.subject, subject), eq(cases.kind, kind)))
    .orderBy(caseStates.sequence);
  const found = await withDeadlines(db, rows, ({ caseId }) => caseId);
  return found.map(({ state, deadlines }) => ({ ...state, deadlines }) as C);
}

const saveStates = writer(upserting(caseStates, ['state']));

/** Its case, which holds the deadlines, must be saved first. */
export function saveCaseState(
  tx: Db,
  { deadlines: _, ...state }: Stored,
  names: { subject: string; thread: string | null },
): Promise<void> {
  return saveStates(tx, [{ ...names, caseId: state.caseId, state }]);
}

export async function isThreadUsed(db: Db, thread: string): Promise<boolean> {
  return (await db.$count(caseStates, eq(caseStates.thread, thread))) > 0;
}
