import { z } from 'zod';
import { code, oneOf, text } from '../../core/layouts/fields.ts';
import { CHANGED, ParticipantCode, Stamp } from '../../core/participants.ts';
import { DATED, IsoDate } from '../../core/time.ts';

export const GasGateCode = code('Gas Gate Code', 8).schema;

export const GAS_GATE_TYPES = {
  GN: 'Connected network',
  ND: 'Notional delivery point',
  EN: 'Embedded network',
  GD: 'Direct connect',
  UN: 'Unmetered',
  OS: 'Oversized meter',
} as const;

export const GasGate = z.strictObject({
  code: GasGateCode,
  name: text('Name', 100).schema,
  type: oneOf('Gas Gate Type', GAS_GATE_TYPES).schema,
  network: ParticipantCode,
  tso: ParticipantCode.optional(),
  metering: z.enum(['metered', 'unmetered', 'oversized']).default('metered'),
  notionalDeliveryPoint: GasGateCode.optional(),
  parent: GasGateCode.optional().describe('The gate that feeds an embedded network'),
  publicationExempt: z.boolean().optional().describe('Left out of public reports'),
  noticeDate: IsoDate.optional(),
  shared: z.boolean().optional(),
  allocated: z.boolean().optional(),
  allocationFrom: IsoDate.optional(),
  allocationTo: IsoDate.optional(),
  comments: text('Comments', 64).schema.optional(),
  ...DATED,
  ...CHANGED,
  expired: Stamp.optional().describe('Who gave it its end date, which is PR-120’s deletion'),
});
export type GasGate = z.infer<typeof GasGate>;

/** A deemed profile, and the retailers that may use it (SD-020, GAM020). It is approved on `from`. */
export const Profile = z.strictObject({
  code: code('Profile Code', 4).schema,
  description: text('Description', 100).schema.optional(),
  retailers: z.array(ParticipantCode),
  owner: ParticipantCode.optional(),
  submitted: IsoDate.optional(),
  ...DATED,
  ...CHANGED,
});

export const MeterLocation = z.strictObject({
  code: code('Meter Location Code', 4).schema,
  description: text('Description', 100).schema,
  ...DATED,
  ...CHANGED,
});
export type MeterLocation = z.infer<typeof MeterLocation>;

const ownedCode = (length: number) =>
  z.strictObject({
    owner: ParticipantCode,
    code: code('Code', length).schema,
    description: text('Description', 32).schema.optional(),
    from: IsoDate,
    to: IsoDate.optional(),
    ...CHANGED,
  });

/** A distributor's (SD-030). */
export const LossFactorCode = ownedCode(7);
/** A distributor's network price category (SD-040), or a meter owner's metering price category (SD-050). */
export const PriceCode = ownedCode(15);
export type OwnedCode = z.infer<typeof PriceCode>;

/** The lists of SD-020 in which the operator makes entries. */
export const MAINTAINED_CODE_TYPES = [
  'icpType',
  'icpStatus',
  'connectionStatus',
  'allocationGroup',
  'loadSheddingCategory',
  'region',
  'distributorId',
] as const;

export const StaticCode = z.strictObject({
  type: z.enum(MAINTAINED_CODE_TYPES),
  code: text('Code', 15).schema,
  description: text('Description', 100).schema,
  ...DATED,
  ...CHANGED,
});
export type StaticCode = z.infer<typeof StaticCode>;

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
