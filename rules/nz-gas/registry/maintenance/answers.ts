import { type Fault, fault } from '../../../../schemas/core/faults.ts';
import type { Mail } from '../../../../schemas/core/files.ts';
import type { Answered } from '../../../../schemas/core/messages.ts';
import type { IsoDate } from '../../../../schemas/core/time.ts';
import {
  type IcpEvent,
  VISIBLE_TYPES,
  type VisibleType,
} from '../../../../schemas/nz-gas/registry/events.ts';
import { REGISTRY_FAULTS } from '../../../../schemas/nz-gas/registry/faults.ts';
import {
  MAINTENANCE,
  type MaintenanceMessage,
  type MaintenanceType,
  type Named,
} from '../../../../schemas/nz-gas/registry/maintenance.ts';
import {
  CREATION_DATE_ACTION,
  EVENT_ACTIONS,
} from '../../../../schemas/nz-gas/registry/maintenance-files.ts';
import { type Answer, acknowledgement, UNAUDITED } from '../acknowledgement.ts';
import { isVisible } from '../history.ts';
import { namedIn } from './authority.ts';
import { labelsOf } from './read-json.ts';

/** A message that was refused at the door has no body. */
type Decided = Answered & { body?: unknown };

type Body = Named & { creationDate?: IsoDate; effectiveDate?: IsoDate };

/** NP-010: a row for each event that a message entered, replaced or reversed, or for each that it failed to. */
export function answersTo(message: Decided, history: IcpEvent[]): Answer[] {
  const { id, faults } = message;
  const body = (message.body ?? {}) as Body;
  const { sections } = MAINTENANCE[message.type as MaintenanceType];
  const row = (type: VisibleType, eventDate: IsoDate | null, found: Fault[]): Answered => ({
    ...message,
    type: EVENT_ACTIONS[type],
    eventDate,
    faults: found,
    userReference: body[type]?.userReference ?? message.userReference,
  });

  // What a change does to another participant's metering is for the notifications to tell.
  const changed = history
    .filter(isVisible)
    .filter(({ created, ended }) => created.messageId === id || ended?.messageId === id)
    .filter(({ type }) => type !== 'metering' || 'metering' in sections)
    .map(({ type, eventDate, number }) => ({ ...row(type, eventDate, []), eventNumber: number }));
  if (message.type === 'creation-date')
    return [{ ...message, type: CREATION_DATE_ACTION, eventDate: body.creationDate ?? null }, ...changed];
  if (changed.length > 0) return changed;

  const faultsOf = (type: VisibleType): Fault[] =>
    faults.filter(({ field }) => field?.split('.')[0] === type);
  const named = message.body
    ? namedIn(body)
    : VISIBLE_TYPES.filter((type) => faultsOf(type).length > 0).map((type) => ({ type, eventDate: null }));
  if (named.length === 0) {
    const [first = 'network'] = Object.keys(sections) as VisibleType[];
    return [{ ...row(first, body.effectiveDate ?? null, faults), id: UNAUDITED }];
  }
  const shared = faults.filter((found) => !named.some(({ type }) => faultsOf(type).includes(found)));
  const bystander = fault(REGISTRY_FAULTS.refusedWithOthers, null);
  return named.map(({ type, eventDate }) => row(type, eventDate, [...faultsOf(type), ...shared, bystander]));
}

/** Acknowledges a message that was sent through the API and accepted. */
export function acknowledgeOnline(message: MaintenanceMessage, history: IcpEvent[], now: Date): Mail {
  const { sender, body } = message;
  const userReference = (labelsOf(body).userReference as string | undefined) ?? null;
  const verdict = { faults: [], caseId: null, eventDate: null, decidedAt: now };
  const messages = answersTo({ ...message, ...verdict, subject: body.icp, userReference }, history);
  return acknowledgement({ sender, file: null, messages, now, user: body.user });
}
