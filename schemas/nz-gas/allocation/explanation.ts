import { z } from 'zod';
import { IsoDate } from '../../core/time.ts';
import { Gj } from './energy.ts';

const Named = z.object({ name: z.string(), value: z.string() });

export const FigureView = z.object({
  gasGate: z.string().describe('As submitted'),
  icp: z.string().nullable(),
  profile: z.string().nullable(),
  gj: Gj,
  source: z
    .object({ file: z.string(), line: z.int().nullable(), messageId: z.string().nullable() })
    .nullable(),
  estimate: z
    .array(Named)
    .nullable()
    .describe('The factors whose product is the allocation agent’s estimate'),
});
export type FigureView = z.infer<typeof FigureView>;

export const Explanation = z.object({
  run: z.string(),
  gasGate: z.string(),
  day: IsoDate,
  retailer: z.string(),
  injection: z.object({ gj: Gj, figures: z.array(FigureView) }),
  month: z
    .object({
      injection: Gj,
      timeOfUse: Gj,
      otherConsumption: Gj,
      aufg: z.string(),
      mufg: z.string().describe('(injection − aufg × timeOfUse) / otherConsumption'),
      g1mMufg: z.string().nullable().describe('injection / (timeOfUse + otherConsumption), at a G1M gate'),
    })
    .describe('The gate’s totals for all retailers, and its factors'),
  residualProfile: z.object({ day: Gj, beforeFloor: Gj, total: Gj }),
  scaling: z.object({ case: z.enum(['A', 'B', 'C']).nullable(), allRetailers: z.string() }),
  rows: z.array(
    z.object({
      group: z.string(),
      contract: z.string(),
      figures: z.array(FigureView),
      consumption: Gj.describe('For the day, or for the month in groups 4 and 6'),
      factor: Named,
      beforeScaling: z.string(),
      allocated: Gj,
      estimated: z.boolean(),
      steps: z.array(z.string()).describe('The same in words'),
    }),
  ),
  allocated: Gj.describe('Worked out again from the run’s frozen inputs'),
  published: Gj.describe(
    'As stored by the run. It differs only if a later release has corrected the arithmetic',
  ),
});
export type Explanation = z.infer<typeof Explanation>;
