import { selectEvents } from '../../db/au-rolr/events.ts';
import { viewOf } from '../../rules/au-rolr/case.ts';
import { termsOf } from '../../rules/au-rolr/declaration.ts';
import type { Region } from '../../schemas/au-registry/regions.ts';
import { Declaration, type RolrView } from '../../schemas/au-rolr/api.ts';
import { AU_ROLR, DECLARATION, subjectOf } from '../../schemas/au-rolr/event.ts';
import type { Arrival, Receipt } from '../../schemas/messages.ts';
import { OPERATOR, OVERSEERS } from '../../schemas/participants.ts';
import { validate } from '../../schemas/validate.ts';
import type { JsonMessage } from '../asexml/json.ts';
import { receiveMessage } from '../inbox/receive.ts';
import { Refusal } from '../refusal.ts';
import { requireRole, type Session } from '../session.ts';

export async function declareRolrEvent(
  session: Session,
  { region, body, idempotencyKey }: JsonMessage,
): Promise<Receipt> {
  requireRole(session, [OPERATOR]);
  const read = validate(Declaration, body);
  const common = { type: DECLARATION, raw: JSON.stringify(body ?? null), envelope: { region } };
  const arrival: Arrival = read.ok
    ? { ...common, subject: subjectOf(region, read.value.failed), body: termsOf(region, read.value) }
    : { ...common, subject: null, faults: read.faults };
  return receiveMessage(session, AU_ROLR, arrival, idempotencyKey);
}

/** Newest first. Participants follow an event by its case. */
export async function listRolrEvents(session: Session, region: Region): Promise<RolrView[]> {
  requireRole(session, OVERSEERS);
  return (await selectEvents(session.engine.db, { region })).map(viewOf);
}

export async function getRolrEvent(session: Session, region: Region, caseId: string): Promise<RolrView> {
  requireRole(session, OVERSEERS);
  const [event] = await selectEvents(session.engine.db, { region, caseId });
  if (!event) throw Refusal.because('notFound', `event ${caseId}`);
  return viewOf(event);
}
