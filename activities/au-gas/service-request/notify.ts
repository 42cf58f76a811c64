import type { Db } from '../../../db/core/connection.ts';
import { insertMessages, type NewMessage } from '../../../db/core/inbox/messages.ts';
import { subjectsWithRequests } from '../../../db/core/service-request/requests.ts';
import { distinct } from '../../../rules/core/lists.ts';
import type { Tidings } from '../../../schemas/au-gas/service-request/site-events.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { SERVICE_REQUEST, threadOf } from '../../../schemas/core/service-request/request.ts';

/** Puts news in the inbox, in the transaction that made it. A read is news only where a request may await it. */
export async function tellRequests(tx: Db, tidings: Tidings[]): Promise<void> {
  const read = tidings.filter(({ type }) => type === 'ReadReceived').map(({ mirn }) => mirn);
  const awaited = await subjectsWithRequests(tx, distinct(read));
  const news = tidings.filter(({ type, mirn }) => type !== 'ReadReceived' || awaited.has(mirn));
  await insertMessages(tx, news.map(messageOf));
}

function messageOf(tidings: Tidings): NewMessage {
  const { type, mirn: subject, region, at: receivedAt, ...body } = tidings;
  const thread =
    'order' in tidings
      ? threadOf({ requester: tidings.incoming, protocol: tidings.order, number: tidings.number })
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
