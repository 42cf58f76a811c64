import { z } from 'zod';
import { code, decimal } from '../layouts/fields.ts';
import { IcpIdentifier } from '../nz-registry/icp.ts';
import { GasGateCode } from '../nz-registry/reference.ts';
import { ParticipantCode } from '../participants.ts';
import { DATED } from '../time.ts';

export const AnnualFactor = z.strictObject({
  gasGate: GasGateCode,
  aufg: decimal('Annual UFG Factor', 2, 4).schema,
  g1m: z.boolean().default(false),
  ...DATED,
});

export const Trading = z.strictObject({ retailer: ParticipantCode, gasGate: GasGateCode, ...DATED });

export const Contract = z.strictObject({
  id: code('Contract ID', 8).schema,
  retailer: ParticipantCode,
  tso: ParticipantCode,
  level: z.enum(['default', 'gasGate', 'icp']),
  gasGates: z.array(GasGateCode).optional(),
  icps: z.array(IcpIdentifier).optional(),
  ...DATED,
});
