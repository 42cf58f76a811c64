import type { Calculation } from '../../../schemas/core/runs/calculation.ts';
import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import { caseIdOf } from '../../../schemas/nz-gas/allocation/cycle.ts';
import { type AllocationInputs, QUEUE } from '../../../schemas/nz-gas/allocation/job.ts';
import { ALLOCATION_RUNS } from '../../../schemas/nz-gas/allocation/runs.ts';
import { allocateMonth } from './calculation/month.ts';
import { checkRun, limitsAt } from './checks.ts';
import { triggerFaults } from './cycle/triggers.ts';
import { allocationFolder } from './folder/index.ts';
import { reportsOf } from './reports/index.ts';
import { factsOf, type Run, runOf } from './reports/run.ts';

export const allocation: Calculation<AllocationInputs, Run> = {
  ...ALLOCATION_RUNS,
  calculate(inputs, context) {
    const month = allocateMonth(inputs);
    return month.ok ? { ok: true, value: runOf(month.value, factsOf(context, inputs.earlier)) } : month;
  },
  check: checkRun,
  holdsOnFindings: (refData, now) => limitsAt(refData, now).holdOnFindings,
  draftReports: reportsOf,
  triggerFaults,
  // A contract fault names its retailer first, and then that retailer's ICPs and contracts.
  isFaultOf: ({ message }, retailer) => message.includes(`: ${retailer} at `),
  caseOf: ({ period }) => ({ id: caseIdOf(period), kind: NZ_ALLOCATION, subject: period }),
  folder: allocationFolder,
  queue: QUEUE,
};
