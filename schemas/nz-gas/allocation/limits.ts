import { z } from 'zod';
import { decimal, whole } from '../../core/layouts/fields.ts';
import { IsoDate } from '../../core/time.ts';

const percent = (label: string) => decimal(label, 6, 2).schema;

/** What the operator has each run checked against. An entry applies to the runs made from its date until the next. */
export const AllocationLimits = z.strictObject({
  from: IsoDate.optional(),
  ufgPercent: percent('UFG').default('10').describe('A gate’s UFG, either way, against its injection'),
  changePercent: percent('Change')
    .default('10')
    .describe('A gate’s injection, or a retailer’s allocation there, against the month’s last published run'),
  estimatedPercent: percent('Estimated')
    .default('10')
    .describe('The share of a gate’s consumption, or of its injection, that is estimated'),
  scalingPercent: percent('Scaling')
    .default('20')
    .describe(
      'A retailer’s allocation against its share by consumption, at a gate whose UFG is within its limit',
    ),
  growthPercent: percent('Growth')
    .default('400')
    .describe('A rise in a gate’s consumption since the month before'),
  unusedSubmissions: whole('Unused submissions', 6)
    .schema.default(0)
    .describe(
      'Submissions with figures that are neither used nor superseded, or that another retailer’s contradict',
    ),
  toleranceGj: decimal('Tolerance', 9, 3)
    .schema.default('1')
    .describe('A quantity no larger than this is within every percentage'),
  holdOnFindings: z.boolean().default(false).describe('Hold a run that has findings for approval'),
});
export type AllocationLimits = z.infer<typeof AllocationLimits>;
