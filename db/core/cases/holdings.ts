import { and, arrayContains, eq, isNull, or, sql } from 'drizzle-orm';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { Db } from '../connection.ts';
import { valuesOf } from '../select.ts';
import { cases, deadlines } from './tables.ts';

// What a participant has in hand, for showing the operator before its role is ended.

/** The deadlines that a participant still owes in the open cases of one kind, soonest first. */
export function deadlinesOwed(
  db: Db,
  kind: string,
  code: string,
): Promise<{ subject: string; type: string; dueDate: IsoDate }[]> {
  return db
    .select({ subject: cases.subject, type: deadlines.type, dueDate: deadlines.dueDate })
    .from(cases)
    .innerJoin(deadlines, eq(deadlines.caseId, cases.id))
    .where(
      and(eq(cases.kind, kind), sql`${cases.open}`, eq(deadlines.owedBy, code), isNull(deadlines.settledAt)),
    )
    .orderBy(deadlines.dueAt, cases.subject);
}

export async function openCaseIds(
  db: Db,
  code: string,
  as: { market: string; kind: string; party: string }[],
): Promise<string[]> {
  if (as.length === 0) return [];
  const isParty = as.map(({ market, kind, party }) =>
    and(eq(cases.market, market), eq(cases.kind, kind), sql`${cases.parties}->>${party}::text = ${code}`),
  );
  const where = and(sql`${cases.open}`, arrayContains(cases.viewers, [code]), or(...isParty));
  return valuesOf(db, cases.id, where, cases.sequence);
}
