import { selectEvents } from '../../../db/au-gas/rolr/events.ts';
import { viewOf } from '../../../rules/au-gas/rolr/case.ts';
import { termsOf } from '../../../rules/au-gas/rolr/declaration.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import { Declaration, type RolrView } from '../../../schemas/au-gas/rolr/api.ts';
import { AU_ROLR, DECLARATION, subjectOf } from '../../../schemas/au-gas/rolr/event.ts';
import type { Arrival, Receipt } from '../../../schemas/core/messages.ts';
import { OPERATOR, OVERSEERS } from '../../../schemas/core/participants.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { receiveMessage } from '../../core/inbox/receive.ts';
import { Refusal } from '../../core/refusal.ts';
import { inMarket, requireRole, type Session } from '../../core/session.ts';
import type { JsonMessage } from '../asexml/json.ts';

export async function declareRolrEvent(
  session: Session,
  { region, body, idempotencyKey }: JsonMessage,
): Promise<Receipt> {
  requireRole(inMarket(session, region), [OPERATOR]);
  const read = validate(Declaration, body);
  const common = { type: DECLARATION, raw: JSON.stringify(body ?? null), envelope: { region } };
  const arrival: Arrival = read.ok
    ? { ...common, subject: subjectOf(region, read.value.failed), body: termsOf(region, read.value) }
    : { ...common, subject: null, faults: read.faults };
  return receiveMessage(session, AU_ROLR, arrival, idempotencyKey);
}

/** Newest first. Participants follow an event by its case. */
export async function listRolrEvents(session: Session, region: Region): Promise<RolrView[]> {
  requireRole(inMarket(session, region), OVERSEERS);
  return (await selectEvents(session.engine.db, { region })).map(viewOf);
}

export async function getRolrEvent(session: Session, region: Region, caseId: string): Promise<RolrView> {
  requireRole(inMarket(session, region), OVERSEERS);
  const [event] = await selectEvents(session.engine.db, { region, caseId });
  if (!event) throw Refusal.because('notFound', `event ${caseId}`);
  return viewOf(event);
}
