import type { Change } from '../../../schemas/nz-gas/notification/change.ts';
import {
  type Declined,
  OPTIONAL_TOPICS,
  type Topic,
} from '../../../schemas/nz-gas/notification/preferences.ts';
import type { IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { type Affected, affectedBy, type Sides } from './audience.ts';
import { notificationLine } from './rows.ts';

/** One event entered or reversed, and whom it affects. */
interface Notice {
  icp: string;
  eventNumber: number;
  eventType: string;
  eventDate: string;
  notificationType: 'A' | 'R';
  /** Its row, in the new file version. */
  line: string;
  topic: Topic;
  affected: Affected[];
}

const DISTRIBUTORS_TOPICS: Topic[] = ['network', 'pricing', 'address'];

/**
 * NP-030: what a change must tell, reversals first. A replaced event is told of by its replacement,
 * unless that has another date (DM-010) and so would not overwrite a recipient's copy. The history
 * may have moved on since the change.
 */
export function noticesOf(change: Change, history: IcpEvent[]): Notice[] {
  const { icp, activeBefore, activeAfter, switching, withdrawing } = change;
  const asThen = (numbers: number[]): IcpEvent[] =>
    history.filter(({ number }) => numbers.includes(number)).map((event) => ({ ...event, state: 'active' }));
  const sides: Sides = { before: asThen(activeBefore), after: asThen(activeAfter) };

  function notice(event: IcpEvent, notificationType: 'A' | 'R'): Notice[] {
    if (event.type === 'placeholder') return [];
    const { type, number, eventDate, created, ended } = event;
    const [stamp, own] = notificationType === 'A' ? [created, sides.after] : [ended, sides.before];
    const topic = type === 'retailer' && stamp?.caseId ? 'switch' : type;
    const affected = affectedBy(event, sides);
    // RW-010 rule 6
    if (DISTRIBUTORS_TOPICS.includes(topic))
      affected.push(...withdrawing.map((participant): Affected => ({ participant, role: 'retailer' })));
    const line = notificationLine({ icp, notificationType, switching }, event, own);
    return [
      { icp, eventNumber: number, eventType: type, eventDate, notificationType, line, topic, affected },
    ];
  }

  const entered = sides.after.filter(({ number }) => !activeBefore.includes(number));
  const reversed = sides.before.filter(
    ({ number, replacedBy, eventDate }) =>
      !activeAfter.includes(number) &&
      !entered.some((each) => each.number === replacedBy && each.eventDate === eventDate),
  );
  return [
    ...reversed.flatMap((event) => notice(event, 'R')),
    ...entered.flatMap((event) => notice(event, 'A')),
  ];
}

/** MP-020: a participant is told, once, unless it has declined the topic in every role that is affected. */
export function noticesFor(recipient: string, declined: Declined, notices: Notice[]): Notice[] {
  return notices.filter(({ topic, affected }) =>
    affected.some(
      ({ participant, role }) =>
        participant === recipient &&
        !(OPTIONAL_TOPICS[role].includes(topic) && declined[role]?.includes(topic)),
    ),
  );
}
