import { type Fields, type Layout, layout } from '../../core/layouts/layout.ts';
import type { VisibleType } from './events.ts';
import { MAINTENANCE, MAINTENANCE_TYPES, type MaintenanceType } from './maintenance.ts';

/** The file type of each role. The specification names only the first; the others are Linepack's own. */
export const MAINTENANCE_FILE_TYPES = {
  distributor: 'RQDISMAINT',
  retailer: 'RQRETMAINT',
  meterOwner: 'RQMETMAINT',
  operator: 'RQDISSWITCH',
} as const;

/** A DS-010 file starts with these, and has no standard header. */
export const TRANSFER_HEADINGS = [
  'Header',
  'ICP',
  'Effective Date',
  'Old Network',
  'New Network',
  'Gas Gate',
  'ICP Type',
  'Pressure',
  'Altitude',
  'Load Shedding',
  'Retailer',
  'Installation Details',
  'Hourly Quantity',
  'Price Category Code',
  'Loss Factor Code',
  'Price Details',
  'User Reference',
];

/** In place of the first heading, it asks for the verdicts and no change. */
export const VALIDATE_HEADING = 'VALIDATE';

export const MAINTENANCE_LIMITS = { rows: 50_000, rowsForOneIcp: 100 };

/** NP-010's Action Requested */
export const EVENT_ACTIONS: Record<VisibleType, string> = {
  network: 'NET',
  pricing: 'PRI',
  address: 'ADD',
  status: 'STA',
  retailer: 'RET',
  metering: 'MET',
};
export const CREATION_DATE_ACTION = 'DCH';

function layoutOf(type: MaintenanceType): Layout {
  const { recordType, head, sections } = MAINTENANCE[type];
  const ofEvents = Object.entries<Fields>(sections).flatMap(([event, fields]) =>
    Object.entries(fields).map(([key, field]) => [`${event}.${key}`, field]),
  );
  return layout(recordType, { ...head, ...Object.fromEntries(ofEvents) });
}

/** Each message as one row, whose fields are named by their paths in JSON. An event with a blank date is left out. */
export const MAINTENANCE_LAYOUTS = Object.fromEntries(
  MAINTENANCE_TYPES.map((type) => [type, layoutOf(type)]),
) as Record<MaintenanceType, Layout>;
