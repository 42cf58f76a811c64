import { and, eq, inArray, ne, or, type SQL, sql } from 'drizzle-orm';
import { ACTED_FOR } from '../../../schemas/core/cases/acting.ts';
import type { Departure } from '../../../schemas/core/cases/kinds.ts';
import { among } from '../columns.ts';
import type { Db } from '../connection.ts';
import { messages } from '../inbox/tables.ts';
import { cases, timeline } from './tables.ts';
import { isPartSeenBy, type Viewer } from './viewer.ts';

/** Whether a case needs a party whose role has ended, as far as the viewer may know. */
export function heldUpByDeparture(departures: Departure[], viewer: Viewer | undefined): SQL | undefined {
  return or(
    ...departures.map(({ market, kind, party, codes, neededIn }) => {
      const code = sql`(${cases.parties}->>${party}::text)`;
      return and(
        eq(cases.market, market),
        eq(cases.kind, kind),
        sql`${code} = any(${sql.param(codes)}::text[])`,
        or(sql`${code} = any(${cases.waitingOn})`, inArray(cases.stage, [...neededIn])),
        isPartSeenBy(viewer, code),
      );
    }),
  );
}

export function openCasesAt(
  db: Db,
  subjects: string[],
): Promise<Pick<typeof cases.$inferSelect, 'id' | 'market' | 'kind' | 'subject' | 'parties'>[]> {
  const { id, market, kind, subject, parties } = cases;
  return db
    .select({ id, market, kind, subject, parties })
    .from(cases)
    .where(and(among(cases.subject, subjects), sql`${cases.open}`))
    .orderBy(cases.sequence);
}

/**
 * When the operator sends a message for a participant, every case that it might be about gets a timeline entry
 * at once. A case shows its entry only after the message, or its row for the case's subject, is accepted for it.
 */
export const isShown = or(
  ne(timeline.type, ACTED_FOR),
  sql`exists (select from ${messages} sent join ${cases} own on own.id = ${timeline.caseId}
    where (sent.id = ${timeline.messageId} or sent.part_of = ${timeline.messageId}) and sent.subject = own.subject
      and sent.decided_at is not null and sent.faults = '[]' and coalesce(sent.case_id, own.id) = own.id)`,
);
