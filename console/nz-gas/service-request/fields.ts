import type { Layout } from '../../../schemas/core/layouts/layout.ts';
import {
  EIEP6_FILES,
  type Eiep6Type,
  jsonFieldsOf,
} from '../../../schemas/nz-gas/service-request/messages.ts';
import { type AskedFields, only, within, without, worded } from '../../core/ui/asked.ts';
import type { Values } from '../../core/ui/values.ts';

/** For the fields whose keys do not say enough. */
export const NZ_LABELS: Record<string, string> = {
  additionalInformation: 'Notes',
  responsibilityAdvised: 'Customer told of their responsibility',
  addressUnit: 'Unit',
  addressNumber: 'Street number',
  addressStreet: 'Street',
  addressSuburb: 'Suburb',
  addressTown: 'Town',
  addressRegion: 'Region',
  addressPostCode: 'Postcode',
  phoneHome: 'Home phone',
  phoneWork: 'Work phone',
  phoneOther: 'Other phone',
  startDate: 'Start by',
  endDate: 'Finish by',
  closureVoltage: 'Class of job',
  closureChargeTo: 'Charge to',
  closureAsset: 'Asset',
  closureReason: 'Cause',
  powerOn: 'Supply on',
};

/** What Linepack fills in. */
const IMPLIED = ['version', 'sender', 'sentOnBehalfOf', 'receivedOnBehalfOf', 'sentAt', 'initiatedAt'];

const METER = {
  serialNumber: { ask: 'Meter serial number' },
  componentType: {},
  meterType: {},
  reading: { ask: 'Meter reading' },
  deviceStatus: { ask: 'Meter status' },
};

const meterRow = (row: Layout | undefined): AskedFields =>
  within('details[0]', only(row?.fields ?? {}, METER));

/** The header's fields, and one meter's. */
export function fieldsOf(type: Eiep6Type): AskedFields {
  const { header, details } = EIEP6_FILES[type];
  const labels = Object.fromEntries(Object.entries(NZ_LABELS).map(([key, ask]) => [key, { ask }]));
  return { ...worded(without(jsonFieldsOf(header), IMPLIED), labels), ...meterRow(details.meter) };
}

export function withMeterRow({ details, ...header }: Values): object {
  return { ...header, details: (details as object[] | undefined)?.map((row) => ({ row: 'meter', ...row })) };
}

export const pathOf = (type: Eiep6Type): string => `/v1/nz/service-requests/${type.toLowerCase()}`;
