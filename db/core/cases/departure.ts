import { and, eq, inArray, ne, not, or, type SQL, sql } from 'drizzle-orm';
import { ACTED_FOR } from '../../../schemas/core/cases/acting.ts';
import type { Case } from '../../../schemas/core/cases/case.ts';
import type { Departure } from '../../../schemas/core/cases/kinds.ts';
import { among } from '../columns.ts';
import type { Db } from '../connection.ts';
import { messages } from '../inbox/tables.ts';
import { cases, timeline } from './tables.ts';

/** Whether a case needs a party whose role has ended. A member of a case learns nothing of another member. */
export function heldUpByDeparture(departures: Departure[], viewer: string | undefined): SQL | undefined {
  return or(
    ...departures.map(({ kind, party, codes, neededIn }) => {
      const code = sql`(${cases.parties}->>${party}::text)`;
      const hidden = sql`(${code} <> ${viewer} and array[${viewer}, ${code}] <@ ${cases.members})`;
      return and(
        eq(cases.kind, kind),
        sql`${code} = any(${sql.param(codes)}::text[])`,
        or(sql`${code} = any(${cases.waitingOn})`, inArray(cases.stage, [...neededIn])),
        viewer === undefined ? undefined : not(hidden),
      );
    }),
  );
}

export function openCasesAt(
  db: Db,
  subjects: string[],
): Promise<Pick<Case, 'id' | 'kind' | 'subject' | 'parties'>[]> {
  return db
    .select({ id: cases.id, kind: cases.kind, subject: cases.subject, parties: cases.parties })
    .from(cases)
    .where(and(among(cases.subject, subjects), sql`${cases.open}`))
    .orderBy(cases.sequence);
}

/**
 * That the operator acted for a participant is written on receipt, to each case that the message might be about.
 * The entry is shown only once the message, or its row for the case's subject, has been accepted for that case.
 */
export const isShown = or(
  ne(timeline.type, ACTED_FOR),
  sql`exists (select from ${messages} sent join ${cases} own on own.id = ${timeline.caseId}
    where (sent.id = ${timeline.messageId} or sent.part_of = ${timeline.messageId}) and sent.subject = own.subject
      and sent.decided_at is not null and sent.faults = '[]' and coalesce(sent.case_id, own.id) = own.id)`,
);
