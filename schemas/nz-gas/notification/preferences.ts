import { z } from 'zod';

/** The three ways to own an ICP (section 3.7 rule 17). */
export const OWNER_ROLES = ['distributor', 'retailer', 'meterOwner'] as const;
export type OwnerRole = (typeof OWNER_ROLES)[number];

/** The event types, with the retailer events that a switch or its withdrawal causes set apart. */
export const TOPICS = ['network', 'pricing', 'address', 'status', 'retailer', 'switch', 'metering'] as const;
export type Topic = (typeof TOPICS)[number];

/** Section 3.9: what an owner may choose to go without. All else is mandatory. */
export const OPTIONAL_TOPICS: Record<OwnerRole, readonly Topic[]> = {
  distributor: ['retailer', 'metering'],
  retailer: [],
  meterOwner: ['network', 'pricing', 'address', 'status', 'switch'],
};

export const FileVersion = z.enum(['old', 'new'], { error: 'Use old or new.' });
export type FileVersion = z.infer<typeof FileVersion>;

const timesError = 'Give a list of at most 48 times of day, each as HH:MM.';

/** MP-010 */
export const SwitchDelivery = z.strictObject({
  times: z
    .array(z.iso.time({ precision: -1, error: 'Give a time of day as HH:MM, from 00:00 to 23:59.' }), {
      error: timesError,
    })
    .max(48, { error: timesError })
    .describe('New Zealand times of day; none for each message at once'),
  bySender: z
    .boolean({ error: 'Give true or false.' })
    .default(false)
    .describe('A separate file for each sending retailer'),
});
export type SwitchDelivery = z.infer<typeof SwitchDelivery>;

const topicsError = `Give a list of any of ${TOPICS.join(', ')}.`;
const Topics = z.array(z.enum(TOPICS, { error: topicsError }), { error: topicsError }).max(TOPICS.length);

/** MP-020 */
export const Declined = z
  .strictObject({ distributor: Topics, retailer: Topics, meterOwner: Topics })
  .partial()
  .describe('For each role, the optional notifications that are not wanted');
export type Declined = z.infer<typeof Declined>;

const heldOver = (what: string) =>
  z.boolean({ error: 'Give true or false.' }).describe(`${what} come in one file at midnight, not at once`);

/** Sections 3.8 and 3.9 */
export const Overnight = z.strictObject({
  acknowledgements: heldOver('Acknowledgements of what is sent online'),
  notifications: heldOver('Notifications'),
});
export type Overnight = z.infer<typeof Overnight>;

export const Preferences = z.object({
  switchDelivery: SwitchDelivery,
  overnight: Overnight,
  declined: Declined,
  fileVersion: FileVersion,
});
export type Preferences = z.infer<typeof Preferences>;

export const DEFAULT_PREFERENCES: Preferences = {
  switchDelivery: { times: [], bySender: false },
  overnight: { acknowledgements: false, notifications: false },
  declined: {},
  fileVersion: 'new',
};
