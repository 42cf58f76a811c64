import { z } from 'zod';
import { text } from '../../core/layouts/fields.ts';
import { objectOf } from '../../core/layouts/layout.ts';
import { ParticipantCode } from '../../core/participants.ts';
import { IsoDate } from '../../core/time.ts';
import { PARAMETERS } from './parameters.ts';

const known = z.string().nullable();

export const IcpView = z.object({
  icp: z.string(),
  on: IsoDate,
  createdOn: IsoDate,
  status: known,
  connectionStatus: known,
  retailer: known,
  distributor: known,
  meterOwner: known,
  gasGate: known,
  allocationGroup: known,
  profileCode: known,
  network: objectOf(PARAMETERS.network).nullable(),
  pricing: objectOf(PARAMETERS.pricing).nullable(),
  address: objectOf(PARAMETERS.address).nullable(),
  metering: objectOf(PARAMETERS.metering)
    .extend({ touMeter: z.string(), advancedMeter: z.string() })
    .nullable(),
  switchInProgress: z.boolean().describe('Now, whatever the date asked for; true during a withdrawal too'),
  switchStage: known,
});
export type IcpView = z.infer<typeof IcpView>;

export const IcpSearch = z.strictObject({
  q: text('Search', 100).schema.describe('The start of an ICP, words of an address, or a meter'),
});

export const IcpMatch = z.object({
  icp: z.string(),
  address: z.string(),
  meterIdentifier: known,
  retailer: known,
  status: known,
});
export type IcpMatch = z.infer<typeof IcpMatch>;

export const IcpMatches = z.object({
  items: z.array(IcpMatch),
  more: z.boolean(),
  approximate: z.boolean().describe('Nothing matched as typed, so these are near matches'),
});
export type IcpMatches = z.infer<typeof IcpMatches>;

export const SandboxIcpsRequest = z.strictObject({
  count: z.int().min(1).max(10_000).default(1),
  retailer: ParticipantCode,
});
export type SandboxIcpsRequest = z.infer<typeof SandboxIcpsRequest>;

/** What a retailer needs to know to write an ICP's GTN. */
export const SandboxIcp = z.object({
  icp: z.string(),
  meterOwner: z.string(),
  meterIdentifier: z.string(),
  meterLocationCode: z.string(),
  meterPressure: z.string(),
  registerReadingDigits: z.int(),
  registerMultiplier: z.int(),
});
export type SandboxIcp = z.infer<typeof SandboxIcp>;
