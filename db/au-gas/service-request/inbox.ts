import { and, eq, inArray, sql } from 'drizzle-orm';
import type { Consumption } from '../../../schemas/au-gas/registry/meter-data.ts';
import type { MeterRead } from '../../../schemas/au-gas/registry/site.ts';
import { SERVICE_REQUEST, type ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { caseStates } from '../../core/case-states/tables.ts';
import { cases } from '../../core/cases/tables.ts';
import type { Db } from '../../core/connection.ts';
import { messages } from '../../core/inbox/tables.ts';
import { awaitsVerdict } from '../../core/inbox/undecided.ts';

/** The register keeps a few columns of a read. The inbox has the whole row, by its message's id. */
export async function loadReadRows(db: Db, reads: MeterRead[]): Promise<Map<number, Consumption>> {
  if (reads.length === 0) return new Map();
  const ids = reads.map(({ messageId }) => messageId);
  const rows = await db
    .select({ id: messages.id, body: messages.body })
    .from(messages)
    .where(inArray(messages.id, ids));
  return new Map(rows.map(({ id, body }) => [id, body as Consumption]));
}

/** A retailer's open service orders in one market, each with the comments that it was raised with. */
export function openOrdersOf(
  db: Db,
  requester: string,
  market: string,
): Promise<{ request: Omit<ServiceRequest, 'deadlines'>; comments: string[] | null }[]> {
  const { state } = caseStates;
  const asked = JSON.stringify({ protocol: 'serviceOrder', requester, market });
  return db
    .select({
      request: sql<ServiceRequest>`${state}`,
      comments: sql<string[] | null>`${messages.body}->'comments'`,
    })
    .from(caseStates)
    .innerJoin(cases, eq(cases.id, caseStates.caseId))
    .innerJoin(messages, sql`${messages.id} = (${state}->>'raisedBy')::bigint`)
    .where(and(eq(cases.kind, SERVICE_REQUEST), cases.open, sql`${state} @> ${asked}`))
    .orderBy(caseStates.sequence);
}

/** Those of some subjects at which a request is open, or may be about to open. */
export async function subjectsWithRequests(db: Db, subjects: string[]): Promise<Set<string | null>> {
  if (subjects.length === 0) return new Set();
  const waiting = db
    .select({ subject: messages.subject })
    .from(messages)
    .where(awaitsVerdict({ kinds: [SERVICE_REQUEST], subjects }));
  const open = db
    .select({ subject: cases.subject })
    .from(cases)
    .where(and(eq(cases.kind, SERVICE_REQUEST), inArray(cases.subject, subjects), cases.open));
  return new Set((await waiting.union(open)).map(({ subject }) => subject));
}
