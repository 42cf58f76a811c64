import { and, eq, inArray, sql } from 'drizzle-orm';
import {
  SERVICE_REQUEST,
  type ServiceRequest,
  threadOf,
} from '../../../schemas/core/service-request/request.ts';
import type { CalendarId } from '../../../schemas/core/time.ts';
import { upserting, writer } from '../bulk.ts';
import { withDeadlines } from '../cases/deadlines.ts';
import { cases } from '../cases/tables.ts';
import type { Db } from '../connection.ts';
import { awaitsVerdict } from '../inbox/messages.ts';
import { messages } from '../inbox/tables.ts';
import { serviceRequests } from './tables.ts';

/** In the order raised. */
export async function loadRequests(db: Db, subject: string): Promise<ServiceRequest[]> {
  const rows = await db
    .select()
    .from(serviceRequests)
    .where(eq(serviceRequests.subject, subject))
    .orderBy(serviceRequests.sequence);
  const found = await withDeadlines(db, rows, ({ caseId }) => caseId);
  return found.map(({ state, deadlines }) => ({ ...state, deadlines }));
}

const saveStates = writer(upserting(serviceRequests, ['state']));

/** Its case, which holds the deadlines, must be saved first. */
export function saveRequest(tx: Db, { deadlines: _, ...state }: ServiceRequest): Promise<void> {
  const { caseId, subject, number, impliedBy } = state;
  return saveStates(tx, [{ caseId, subject, state, thread: number && !impliedBy ? threadOf(state) : null }]);
}

export async function isThreadUsed(db: Db, thread: string): Promise<boolean> {
  return (await db.$count(serviceRequests, eq(serviceRequests.thread, thread))) > 0;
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

/** A retailer's open service orders in one market, each with the comments that it was raised with. */
export function openOrdersOf(
  db: Db,
  requester: string,
  calendar: CalendarId,
): Promise<{ request: Omit<ServiceRequest, 'deadlines'>; comments: string[] | null }[]> {
  const { state } = serviceRequests;
  const asked = JSON.stringify({ protocol: 'serviceOrder', requester, calendar });
  return db
    .select({ request: state, comments: sql<string[] | null>`${messages.body}->'comments'` })
    .from(serviceRequests)
    .innerJoin(cases, eq(cases.id, serviceRequests.caseId))
    .innerJoin(messages, sql`${messages.id} = (${state}->>'raisedBy')::bigint`)
    .where(and(cases.open, sql`${state} @> ${asked}`))
    .orderBy(serviceRequests.sequence);
}
