import { type EnquiryRow, selectEnquiries } from '../../../db/au-gas/discovery/enquiries.ts';
import type { Inbound } from '../../../rules/au-gas/asexml/arrival.ts';
import { oversees } from '../../../rules/core/reference/participants.ts';
import type { Discovery, EnquiryQuery, EnquiryView } from '../../../schemas/au-gas/discovery/api.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { Page } from '../../../schemas/core/paging.ts';
import { inMarket, type Session } from '../../core/session.ts';
import { type JsonMessage, sendAuMessage } from '../asexml/json.ts';

/** The answer is read from the record, so that a repeated key gives what was first told. */
export async function sendEnquiry(
  session: Session,
  inbound: Inbound,
  message: JsonMessage,
): Promise<Discovery> {
  const receipt = await sendAuMessage(session, inbound, message);
  if (receipt.status !== 'accepted') return { ...receipt, matches: [] };
  const { items } = await listEnquiries(session, message.region, {
    messageId: Number(receipt.messageId),
    limit: 1,
  });
  return { ...receipt, matches: items.flatMap(({ matches }) => matches) };
}

/** WA cl 73 */
export async function listEnquiries(
  session: Session,
  region: Region,
  query: EnquiryQuery,
): Promise<Page<EnquiryView>> {
  const { engine, caller } = inMarket(session, region);
  const party = oversees(caller) ? undefined : caller.code;
  const page = await selectEnquiries(engine.db, { ...query, region, party });
  return { ...page, items: page.items.map(viewOf) };
}

function viewOf(row: EnquiryRow): EnquiryView {
  const { sender, sought, customerConsent, matches, faults } = row;
  const received = { messageId: String(row.messageId), sender, receivedAt: row.receivedAt.toISOString() };
  return { ...received, sought, customerConsent, matches, errors: faults };
}
