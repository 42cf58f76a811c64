import { optional } from '../../core/layouts/field.ts';
import { allOptional } from '../../core/layouts/field-sets.ts';
import { code, date, oneOf, text } from '../../core/layouts/fields.ts';
import { type Fields, layout } from '../../core/layouts/layout.ts';
import { icp } from '../registry/icp.ts';
import { NEW_METERING, OLD_METERING, PARAMETERS, userReference } from '../registry/parameters.ts';
import { type MessageType, SWITCH_MESSAGES } from '../switch/messages.ts';

/** The specification names no file types for these, so the codes are Linepack's own. */
export const NOTIFICATION_FILE = { type: 'RSNOTIFY', prefix: 'NOT' };
export const MIXED_SWITCH_FILE = { type: 'RSSWITCHALL', prefix: 'ALL' };

/** One event type's fields, all optional, each keyed by the type and its own name. */
function block(type: string, title: string, fields: Fields, closed = true): Fields {
  const all: Fields = {
    auditNumber: code(`${title} Event Audit Number`, 15),
    ...fields,
    ...(closed && { userReference: text(`${title} Event User Reference`, 32) }),
  };
  return Object.fromEntries(
    Object.entries(allOptional(all)).map(([key, field]) => [`${type}.${key}`, field]),
  );
}

/** NP-030, in the old file version. A row fills the block of its one event. */
const OLD_NOTIFICATION = layout<Fields>('DET', {
  eventDate: date('Event Date'),
  icp,
  notificationType: oneOf('Notification Type', { A: 'Change of data', R: 'Event reversal' }),
  switchStatus: optional(oneOf('Switch Status', { S: 'Being switched' })),
  ...block('network', 'Network', PARAMETERS.network),
  ...block('pricing', 'Pricing', PARAMETERS.pricing),
  ...block('address', 'Address', PARAMETERS.address),
  ...block('retailer', 'Retailer', PARAMETERS.retailer),
  ...block('metering', 'Metering', OLD_METERING),
  ...block('status', 'Status', PARAMETERS.status),
});

/** What the new file version adds at the end (section 3.13). */
export const AMENDMENTS = block('amended', 'Metering', NEW_METERING, false);

export const NOTIFICATION = layout<Fields>('DET', { ...OLD_NOTIFICATION.fields, ...AMENDMENTS });

const period = { from: date('Start Date'), to: date('End Date') };
const messageNames = Object.entries(SWITCH_MESSAGES).map(([type, { name }]) => [type, name]);

/** NP-040 */
export const RESEND_SWITCH_MESSAGES = layout('DET', {
  ...period,
  type: optional(
    oneOf('Switching Message Type', Object.fromEntries(messageNames) as Record<MessageType, string>),
  ),
  userReference,
});

/** NP-050 */
export const RESEND_NOTIFICATIONS = layout('DET', { ...period, userReference });

/** By the action that an acknowledgement gives each. */
export const RESEND_REQUESTS = {
  RSM: { fileType: 'RQRESENDSW', layout: RESEND_SWITCH_MESSAGES },
  RSN: { fileType: 'RQRESENDNOT', layout: RESEND_NOTIFICATIONS },
};
export type ResendAction = keyof typeof RESEND_REQUESTS;

export const RESEND_LIMITS = { days: 93, requestsInFile: 10 };
