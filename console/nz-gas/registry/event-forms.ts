import type { VisibleType } from '../../../schemas/nz-gas/registry/events.ts';
import { MAINTENANCE, maintenancePath } from '../../../schemas/nz-gas/registry/maintenance.ts';
import type { EventView } from '../../../schemas/nz-gas/static/queries.ts';
import { showDate } from '../../core/format.ts';
import { type AskedFields, within, without } from '../../core/ui/asked.ts';
import type { MessageForm } from '../../core/ui/message-button.tsx';
import type { Values } from '../../core/ui/values.ts';
import type { Choices } from './choices.ts';
import { connectionField, eventFields } from './event-fields.ts';

/** The message by which an owner enters events. Each has a reversal of the same name. */
export type OwnerMessage = 'distributor' | 'retailer' | 'metering';

/** What every form about one ICP needs. */
export interface Maintaining {
  icp: string;
  sender: string;
  today: string;
  choices: Choices;
}

export function sectionFields(
  message: OwnerMessage,
  type: VisibleType,
  values: object,
  choices: Choices,
): AskedFields {
  const sections: Partial<Record<VisibleType, AskedFields>> = MAINTENANCE[message].sections;
  return within(type, eventFields(sections[type] ?? {}, values, choices));
}

/** The fields, with the connection status, if they have one, following the chosen status. */
export function asking(fields: AskedFields): Pick<MessageForm, 'fields' | 'following'> {
  const connection = fields['status.connectionStatus'];
  if (!connection) return { fields };
  return {
    fields,
    following: { choice: 'status.status', fields: (status) => connectionField(connection, status) },
  };
}

/** A new event of one type, starting from the values that hold now. */
export function addition(
  { icp, sender, today, choices }: Maintaining,
  message: OwnerMessage,
  type: VisibleType,
  values: object | null,
): MessageForm {
  return {
    label: `Change ${type}`,
    lead: 'These values hold from the date given, until any later event. An event of that very date is replaced.',
    path: maintenancePath(message),
    ...asking(sectionFields(message, type, { ...values, eventDate: today }, choices)),
    bodyOf: (typed) => ({
      icp,
      [type]: { ...(type === 'network' && { distributor: sender }), ...(typed[type] as Values) },
    }),
  };
}

/** The whole event again, under its own date. */
export function correction(at: Maintaining, message: OwnerMessage, event: EventView): MessageForm {
  const { eventDate, values } = event;
  const type = event.type as VisibleType;
  const added = addition(at, message, type, values);
  return {
    ...added,
    label: 'Correct',
    title: `Correct the ${type} event of ${showDate(eventDate)}`,
    lead: 'These values replace the event’s. It stays in the history, marked as replaced.',
    fields: without(added.fields ?? {}, [`${type}.eventDate`]),
    bodyOf: (typed) => added.bodyOf?.({ [type]: { ...(typed[type] as Values), eventDate } }) ?? {},
  };
}

export const REVERSAL_WARNING =
  'The event before it then holds in its place. It stays in the history, and cannot be made active again.';

export function reversal(icp: string, message: OwnerMessage, { type, eventDate }: EventView): MessageForm {
  return {
    label: 'Reverse',
    title: `Reverse the ${type} event of ${showDate(eventDate)}`,
    lead: REVERSAL_WARNING,
    path: maintenancePath(`${message}-reversal`),
    given: { icp, [type]: { eventDate } },
  };
}
