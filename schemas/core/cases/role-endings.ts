import { z } from 'zod';
import { Fault } from '../faults.ts';
import { flag } from '../flag.ts';
import { IsoDate } from '../time.ts';

export const MOST_CASES_NAMED = 100;

export const RoleEnding = z
  .looseObject({
    participant: z.string(),
    role: z.string(),
    markets: z.array(z.string()).describe('The ids of the markets in which it ends'),
    lastDay: IsoDate.nullable().describe('Null when the role is taken away without an end date'),
    openCases: z.int().describe('Those to which it is a party in this role'),
    caseIds: z.array(z.string()).describe(`The oldest ${MOST_CASES_NAMED} of them`),
  })
  .meta({ id: 'RoleEnding', description: 'Each market adds fields for what else is left, such as sites' });
export type RoleEnding = z.infer<typeof RoleEnding>;

/** What a change of the reference data leaves open, for each role that it ends. */
export const RoleEndings = z.object({
  roleEndings: z.array(RoleEnding),
  warnings: z.array(Fault).describe('The same in words, for each role that leaves anything'),
});
export type RoleEndings = z.infer<typeof RoleEndings>;

export const MarketChangeQuery = z.strictObject({
  dryRun: flag('Check the change, and say what each role that it ends leaves open, without making it'),
});
