import { z } from 'zod';
import { flag } from '../../core/flag.ts';
import { optionalText, text } from '../../core/layouts/fields.ts';
import { OVERSEERS } from '../../core/participants.ts';
import { Instant, IsoDate } from '../../core/time.ts';
import type { IcpMatch } from '../registry/api.ts';
import { IcpHistory, VISIBLE_TYPES } from '../registry/events.ts';
import { IcpIdentifier } from '../registry/icp.ts';
import { meterIdentifier } from '../registry/parameters.ts';

// The role matrix of section 3.12
export const HISTORY_READERS = ['retailer', 'distributor', 'meterOwner', ...OVERSEERS] as const;
export const ICP_READERS = [...HISTORY_READERS, 'allocationAgent', 'viewer'] as const;

/** QU-020 requirement 1: one dash may stand anywhere. */
export const PastedIcp = z.object({
  icp: z.preprocess(
    (icp) => (typeof icp === 'string' && icp.split('-').length === 2 ? icp.replace('-', '') : icp),
    IcpIdentifier,
  ),
});

export const MeterParams = z.object({ meter: meterIdentifier.schema });

const criterion = (label: string, length: number) => optionalText(label, length).schema;

const cursorError = 'Follow the `next` of the last page.';

const ADDRESS_FILTERS = {
  unit: criterion('Unit', 20),
  number: criterion('Street Number', 25),
  suburb: criterion('Suburb', 30),
  town: criterion('Town', 30),
  region: criterion('Region', 20),
  mine: flag('Only ICPs of which you are now the retailer, distributor or meter owner'),
  activeOrInactive: flag('Leave out ICPs that are new, ready or decommissioned'),
  limit: z.coerce.number({ error: 'Give a number from 1 to 200.' }).int().min(1).max(200).default(25),
};

export const PlaceKind = z.enum(['street', 'propertyName']);
export type PlaceKind = z.infer<typeof PlaceKind>;

export const StreetSearch = z.strictObject({
  name: text('Street or Property Name', 76).schema.describe('Its first words. A * at the end is a wildcard'),
  ...ADDRESS_FILTERS,
  after: z
    .string()
    .regex(/^(street|propertyName)(\/[^/\p{Cc}]{0,300}){3}$/u, { error: cursorError })
    .optional()
    .describe('Where the last page ended'),
});
export type StreetSearch = z.infer<typeof StreetSearch>;

/** A street or a named property, within one suburb and town. */
export const Place = z.object({
  kind: PlaceKind,
  name: z.string(),
  suburb: z.string().nullable(),
  town: z.string().nullable(),
  region: z.string().nullable(),
  addresses: z.string().describe('The path of its addresses, under the same filters'),
});
export type Place = z.infer<typeof Place>;

export const AddressQuery = z.strictObject({
  kind: PlaceKind.default('street'),
  name: text('Street or Property Name', 75).schema.describe('With suburb and town, exactly as it was listed'),
  ...ADDRESS_FILTERS,
  after: z
    .string()
    .regex(/^\d{1,9}\/\w{15}$/, { error: cursorError })
    .optional()
    .describe('Where the last page ended'),
});
export type AddressQuery = z.infer<typeof AddressQuery>;

/** A page whose cursor is a place in an index, not an id. */
export interface KeyedPage<T> {
  items: T[];
  after: string | null;
}

export type AddressPage = KeyedPage<IcpMatch>;

export const TimelineQuery = z.strictObject({
  type: z.enum([...VISIBLE_TYPES, 'switch']).optional(),
  activeOnly: flag('Leave out the events that were reversed or replaced'),
});
export type TimelineQuery = z.infer<typeof TimelineQuery>;

export const EventView = IcpHistory.shape.items.element;
export type EventView = z.infer<typeof EventView>;

const SwitchEntry = z.object({
  type: z.literal('switch'),
  eventDate: IsoDate,
  message: z.string().describe('GNT, GAN and so on'),
  sender: z.string(),
  receivedAt: Instant,
  messageId: z.string(),
  caseId: z.string().nullable(),
});

export const Timeline = z.object({ icp: z.string(), items: z.array(z.union([SwitchEntry, EventView])) });
export type Timeline = z.infer<typeof Timeline>;
