import { z } from 'zod';
import { Instant, IsoDate } from '../../core/time.ts';
import { ACKNOWLEDGEMENT } from '../registry/files.ts';
import type { RESEND_SWITCH_MESSAGES } from './files.ts';
import { OWNER_ROLES, Preferences, TOPICS } from './preferences.ts';

export const PreferencesView = Preferences.extend({
  optional: z
    .partialRecord(z.enum(OWNER_ROLES), z.array(z.enum(TOPICS)))
    .describe('For each role that the company holds, the notifications that it may decline'),
});
export type PreferencesView = z.infer<typeof PreferencesView>;

export type ResendRequest = z.infer<typeof RESEND_SWITCH_MESSAGES.schema>;

export const Resent = z.object({
  id: z.string().describe('The new item in your mailbox'),
  name: z.string(),
  type: z.string(),
  count: z.int().describe('The messages or notifications in it'),
});
export type Resent = z.infer<typeof Resent>;

const delivery = {
  fileName: z.string().nullable().describe('Null while it is held for a batch'),
  sentAt: Instant.nullable(),
};

export const IcpNotifications = z.object({
  pending: z.boolean().describe('A change has been accepted, and its notifications are yet to be written'),
  items: z.array(
    z.object({
      eventNumber: z.int(),
      eventType: z.string(),
      eventDate: IsoDate,
      notificationType: z.enum(['A', 'R']).describe('A for a change of data, R for a reversal'),
      recipient: z.string(),
      ...delivery,
    }),
  ),
});
export type IcpNotifications = z.infer<typeof IcpNotifications>;

const acknowledged = Object.entries(ACKNOWLEDGEMENT.fields).map(([key, { label }]) => [
  key,
  z.string().nullable().describe(label),
]);

export const AcknowledgementView = z.object({
  ...(Object.fromEntries(acknowledged) as Record<
    keyof typeof ACKNOWLEDGEMENT.fields,
    z.ZodNullable<z.ZodString>
  >),
  ...delivery,
});
export type AcknowledgementView = z.infer<typeof AcknowledgementView>;
