import { z } from 'zod';
import { date } from '../../core/layouts/fields.ts';
import { type Fields, objectOf, type SchemaOf } from '../../core/layouts/layout.ts';
import type { Received } from '../../core/messages.ts';
import type { VisibleType } from './events.ts';
import { icp } from './icp.ts';
import { userReference } from './parameters.ts';
import * as SECTION from './sections.ts';

type Sections = Partial<Record<VisibleType, Fields>>;
type SectionSchemas<S> = { [K in keyof S]: z.ZodOptional<SchemaOf<Extract<S[K], Fields>>> };

/** A message is about one ICP: some fields of its own, then a section for each event. It applies whole or not at all. */
function shape<F extends Fields, S extends Sections>(own: F, sections: S) {
  const head = { icp, ...own };
  const events = Object.entries(sections).map(([type, fields]) => [type, objectOf(fields).optional()]);
  return { head, sections, schema: objectOf(head).extend(Object.fromEntries(events) as SectionSchemas<S>) };
}

const { DATED } = SECTION;
const DISTRIBUTOR_EVENTS = shape(
  {},
  {
    network: SECTION.NETWORK,
    pricing: SECTION.PRICING,
    address: SECTION.ADDRESS,
    status: SECTION.DECOMMISSIONING,
  },
);
const transfer = shape(SECTION.TRANSFER, {});
const validateOnly = z.boolean().optional().describe('Give the verdict, and change nothing');

export const MAINTENANCE = {
  creation: {
    title: 'DC-010 Create an ICP',
    role: 'distributor',
    recordType: 'NEW',
    ...DISTRIBUTOR_EVENTS,
  },
  distributor: {
    title: 'DC-020, DM-020, DM-030 Make an ICP ready, or add or correct distributor information',
    role: 'distributor',
    recordType: 'DET',
    ...DISTRIBUTOR_EVENTS,
  },
  'creation-date': {
    title: 'DM-010 Move an ICP’s creation date earlier',
    role: 'distributor',
    recordType: 'DCH',
    ...shape({ creationDate: date('ICP Creation Date'), userReference }, {}),
  },
  'distributor-reversal': {
    title: 'DM-040 Reverse distributor information',
    role: 'distributor',
    recordType: 'REV',
    ...shape({}, { network: DATED, pricing: DATED, address: DATED, status: DATED }),
  },
  retailer: {
    title: 'RA-010, RM-020, RM-030 Uplift an ICP, or add or correct retailer information',
    role: 'retailer',
    recordType: 'DET',
    ...shape({}, { retailer: SECTION.RETAILER, status: SECTION.RETAILED_STATUS }),
  },
  'retailer-reversal': {
    title: 'RM-010, RM-040 Reverse an uplift, or other retailer information',
    role: 'retailer',
    recordType: 'REV',
    ...shape({}, { retailer: DATED, status: DATED }),
  },
  metering: {
    title: 'MU-010, MM-010, MM-020 Add or correct metering, before the uplift or after it',
    role: 'meterOwner',
    recordType: 'DET',
    ...shape({}, { metering: SECTION.METERING }),
  },
  'metering-reversal': {
    title: 'MM-030 Reverse metering',
    role: 'meterOwner',
    recordType: 'REV',
    ...shape({}, { metering: DATED }),
  },
  'distributor-transfer': {
    title: 'DS-010 Move an ICP to another distributor',
    role: 'operator',
    recordType: 'DET',
    ...transfer,
    schema: transfer.schema.extend({ validateOnly }),
  },
} as const;

export type MaintenanceType = keyof typeof MAINTENANCE;
export const MAINTENANCE_TYPES = Object.keys(MAINTENANCE) as MaintenanceType[];

/** `user` is the logon that sent it, for the audit trail (3.7 rule 13). */
export type MaintenanceBody<T extends MaintenanceType = MaintenanceType> = z.output<
  (typeof MAINTENANCE)[T]['schema']
> & { user?: string };

export type MaintenanceMessage<T extends MaintenanceType = MaintenanceType> = Received<T, MaintenanceBody<T>>;

/** What any message holds of each event that it names. */
export type Named = Partial<Record<VisibleType, z.output<SchemaOf<typeof DATED>> | undefined>>;

export const maintenancePath = (type: MaintenanceType): string => `/v1/nz/maintenance/${type}`;
