import { subjectsWithRequests } from '../../../db/au-gas/service-request/inbox.ts';
import type { Db } from '../../../db/core/connection.ts';
import { insertMessages, type NewMessage } from '../../../db/core/inbox/messages.ts';
import { distinct } from '../../../rules/core/lists.ts';
import type { SiteEvent } from '../../../schemas/au-gas/service-request/site-events.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { SERVICE_REQUEST, threadOf } from '../../../schemas/core/service-request/request.ts';

/** Puts site events in the inbox as messages for service requests. A read goes only where a request may await it. */
export async function notifyRequests(tx: Db, siteEvents: SiteEvent[]): Promise<void> {
  const read = siteEvents.filter(({ type }) => type === 'ReadReceived').map(({ mirn }) => mirn);
  const awaited = await subjectsWithRequests(tx, distinct(read));
  const news = siteEvents.filter(({ type, mirn }) => type !== 'ReadReceived' || awaited.has(mirn));
  await insertMessages(tx, news.map(messageOf));
}

function messageOf(event: SiteEvent): NewMessage {
  const { type, mirn: subject, region, at: receivedAt, ...body } = event;
  const thread =
    'order' in event
      ? threadOf({ requester: event.incoming, protocol: event.order, number: event.number })
      : null;
  const raw = JSON.stringify(body);
  return {
    kind: SERVICE_REQUEST,
    type,
    subject,
    sender: OPERATOR,
    receivedAt,
    envelope: { region },
    body,
    raw,
    thread,
  };
}
