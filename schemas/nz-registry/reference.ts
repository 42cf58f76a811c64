import { z } from 'zod';
import { code, text } from '../layouts/fields.ts';
import { ParticipantCode } from '../participants.ts';
import { DATED } from '../time.ts';

export const GasGateCode = code('Gas Gate Code', 8).schema;

export const GasGate = z.strictObject({
  code: GasGateCode,
  name: text('Name', 100).schema,
  type: code('Gas Gate Type', 2).schema,
  network: ParticipantCode,
  tso: ParticipantCode.optional(),
  metering: z.enum(['metered', 'unmetered', 'oversized']).default('metered'),
  notionalDeliveryPoint: GasGateCode.optional(),
  ...DATED,
});
export type GasGate = z.infer<typeof GasGate>;

/** A deemed profile, and the retailers that may use it (SD-020). */
export const Profile = z.strictObject({
  code: code('Profile Code', 4).schema,
  retailers: z.array(ParticipantCode),
  ...DATED,
});

export const MeterLocation = z.strictObject({
  code: code('Meter Location Code', 4).schema,
  description: text('Description', 100).schema,
  ...DATED,
});
export type MeterLocation = z.infer<typeof MeterLocation>;

/** Open to every retailer: the gas gate residual profile, and time of use. */
export const STANDARD_PROFILES = ['GGRP', 'XTOU'];

/** The specifications publish no meter locations. These serve a market that lists none. */
export const DEFAULT_METER_LOCATIONS: MeterLocation[] = [
  { code: 'FRNT', description: 'Front of the building' },
  { code: 'REAR', description: 'Rear of the building' },
  { code: 'LEFT', description: 'Left side of the building' },
  { code: 'RGHT', description: 'Right side of the building' },
  { code: 'INSD', description: 'Inside the building' },
  { code: 'BDRY', description: 'At the boundary' },
  { code: 'OTHR', description: 'Elsewhere' },
];
