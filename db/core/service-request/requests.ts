import { and, eq, inArray } from 'drizzle-orm';
import { SERVICE_REQUEST, type ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { loadCaseStates } from '../case-states/states.ts';
import { cases } from '../cases/tables.ts';
import type { Db } from '../connection.ts';
import { messages } from '../inbox/tables.ts';
import { awaitsVerdict } from '../inbox/undecided.ts';

/** In the order raised. */
export function loadRequests(db: Db, subject: string): Promise<ServiceRequest[]> {
  return loadCaseStates(db, { kind: SERVICE_REQUEST, subject });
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
