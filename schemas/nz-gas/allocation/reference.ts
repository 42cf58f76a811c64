import { z } from 'zod';
import { code, decimal } from '../../core/layouts/fields.ts';
import { ParticipantCode } from '../../core/participants.ts';
import { DATED, IsoDate } from '../../core/time.ts';
import { IcpIdentifier } from '../registry/icp.ts';
import { GasGateCode } from '../registry/reference.ts';

/** A gate's annual UFG factor, and whether it is allocated by the global one-month method. */
export const AnnualFactor = z.strictObject({
  gasGate: GasGateCode,
  aufg: decimal('Annual UFG Factor', 5, 4).schema,
  g1m: z.boolean().default(false),
  assessment: z.enum(['Y', 'C']).optional().describe('Assessed by the industry body, or corrected'),
  calculated: z
    .strictObject({ touProportion: decimal('TOU Load Proportion', 5, 4).schema, volatileMonths: z.int() })
    .optional()
    .describe('Present when Linepack determined the factor, and so may determine it again'),
  entered: z.boolean().optional().describe('Corrected since it was determined, so not determined again'),
  ...DATED,
});
export type AnnualFactor = z.infer<typeof AnnualFactor>;

export const Trading = z.strictObject({ retailer: ParticipantCode, gasGate: GasGateCode, ...DATED });
export type Trading = z.infer<typeof Trading>;

const LISTED_BY = { gasGate: 'gasGates', icp: 'icps' } as const;

export const Contract = z
  .strictObject({
    id: code('Contract ID', 8).schema,
    retailer: ParticipantCode,
    tso: ParticipantCode,
    level: z.enum(['default', 'gasGate', 'icp']),
    gasGates: z.array(GasGateCode).optional(),
    icps: z.array(IcpIdentifier).optional(),
    ...DATED,
  })
  .superRefine((contract, context) => {
    for (const [level, list] of Object.entries(LISTED_BY)) {
      if (contract.level === level ? contract[list] : !contract[list]?.length) continue;
      const message = `Give ${list} when the level is ${level}, and only then.`;
      context.addIssue({ code: 'custom', path: [list], input: contract[list], message });
    }
  });
export type Contract = z.infer<typeof Contract>;

/** What a transmission system calls a gate, where that is not the gate's code (GAM010). */
export const WeldedPoint = z.strictObject({
  tso: ParticipantCode,
  gasGate: GasGateCode,
  weldedPoint: code('Welded Point ID', 8).schema,
  ...DATED,
});

/** What a transmission system calls a retailer, where that is not the retailer's code (GAM010). */
export const Shipper = z.strictObject({
  tso: ParticipantCode,
  retailer: ParticipantCode,
  shipper: code('Shipper ID', 4).schema,
  ...DATED,
});

/** A retailer's leave for a distributor or a transmission system owner to see its results (GAS020). */
export const Consent = z.strictObject({ retailer: ParticipantCode, recipient: ParticipantCode, ...DATED });

const proportion = (label: string) => decimal(label, 1, 4).schema;
const percent = (label: string) => decimal(label, 3, 2).schema;

/** The industry body's thresholds (GAS010). An entry applies from its date until the next. */
export const AllocationSettings = z.strictObject({
  from: IsoDate.optional(),
  g1mTouProportion: proportion('TOU Load Proportion Threshold').default('0.8'),
  g1mMufgBand: proportion('MUFG Volatility Threshold').default('0.1'),
  fourMonthReadPercent: percent('4 Month Threshold').default('90'),
  twelveMonthReadPercent: percent('12 Month Threshold').default('100'),
  initialAccuracyPercent: percent('Percentage of Error').optional(),
});
export type AllocationSettings = z.infer<typeof AllocationSettings>;
