import { acceptedSwitchMessages } from '../../../db/nz-gas/switch/switches.ts';
import { nzTime } from '../../../rules/nz-gas/time.ts';
import type { EventView, Timeline, TimelineQuery } from '../../../schemas/nz-gas/static/queries.ts';
import { Refusal } from '../../core/refusal.ts';
import type { Session } from '../../core/session.ts';
import { getIcpHistory } from '../registry/register.ts';

/** QU-020 requirement 4: events and switch messages by event date, and within a date by entry, latest first. */
export async function getIcpTimeline(
  session: Session,
  icp: string,
  { type, activeOnly }: TimelineQuery,
): Promise<Timeline> {
  const events = (await getIcpHistory(session, icp)).items.filter(
    ({ state }) => !activeOnly || state === 'active',
  );
  const messages = (await acceptedSwitchMessages(session.engine.db, icp)).map((message) => ({
    type: 'switch' as const,
    eventDate: message.eventDate ?? nzTime(message.receivedAt).date,
    message: message.type,
    sender: message.sender,
    receivedAt: message.receivedAt.toISOString(),
    messageId: String(message.id),
    caseId: message.caseId,
  }));
  const entered = (item: Timeline['items'][number]): number =>
    Date.parse('created' in item ? item.created.at : item.receivedAt);
  const items = [...messages, ...events]
    .filter((item) => !type || item.type === type)
    .sort((a, b) => a.eventDate.localeCompare(b.eventDate) || entered(a) - entered(b));
  return { icp, items: items.reverse() };
}

/** QU-020 requirement 5 */
export async function getIcpEvent(session: Session, icp: string, number: number): Promise<EventView> {
  const event = (await getIcpHistory(session, icp)).items.find((each) => each.number === number);
  if (!event) throw Refusal.because('notFound', `event ${number} of ${icp}`);
  return event;
}
