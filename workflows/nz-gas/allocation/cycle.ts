import { proxyLocalActivities } from '@temporalio/workflow';
import type { NzAllocationCycleActivities } from '../../../activities/nz-gas/allocation/types.ts';
import type { Standing } from '../../../schemas/core/cases/standing.ts';
import type { TimetabledStage } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { CycleStage } from '../../../schemas/nz-gas/allocation/job.ts';
import { DUTIES, type DutyType } from '../../../schemas/nz-gas/allocation/timetable.ts';
import { followCases } from '../../core/cases/follow-cases.ts';
import type { OpenCase } from '../../core/cases/open-case.ts';
import { RECORD_KEEPING } from '../../core/cases/record-keeping.ts';

const { applySubmission, readCycle, recordLate, queueRun } =
  proxyLocalActivities<NzAllocationCycleActivities>(RECORD_KEEPING);

type Cycle = OpenCase<CycleStage, DutyType | `${DutyType}Again` | `${TimetabledStage}Run`>;

const DUTY_TYPES = Object.keys(DUTIES) as DutyType[];

/** Carries one consumption month from its first submission to its final allocation, 13 months on. */
export async function nzAllocation(period: string, carried?: Standing<CycleStage>): Promise<void> {
  const activities = { applyMessage: applySubmission, read: readCycle };
  await followCases({ subject: period, activities, carried }, async (cycle: Cycle) => {
    await Promise.all([cycleProtocol(cycle), ...DUTY_TYPES.map((duty) => reopenedDeadline(cycle, duty))]);
  });
}

/** Section 7.1. A step whose time has passed is taken at once, so a cycle catches up in order. */
async function cycleProtocol(cycle: Cycle): Promise<void> {
  // The month after: business days 4 and 5, then the retailers' returns on 10 and 11.
  await allocation(cycle, 'initial');
  await deadline(cycle, 'readingFrequency');
  await deadline(cycle, 'asBilled');
  // Four months after: business days 9 and 11.
  await allocation(cycle, 'interim');
  // Thirteen months after: business days 14 and 16.
  await allocation(cycle, 'final');
  await cycle.closes();
}

async function allocation(cycle: Cycle, stage: TimetabledStage): Promise<void> {
  await deadline(cycle, `${stage}Submission`);
  await cycle.at(`${stage}Run`, (period, _, firedAt) => queueRun(period, firedAt));
  // The allocation agent has a deadline too.
  await deadline(cycle, `${stage}Allocation`);
}

/** Waits for a deadline, and records who missed it. */
function deadline(cycle: Cycle, duty: DutyType): Promise<void> {
  return cycle.at(duty, (period, _, firedAt) => recordLate(period, duty, firedAt));
}

/** A holiday declared afterwards can set a deadline running again, though its step has been taken. */
async function reopenedDeadline(cycle: Cycle, duty: DutyType): Promise<void> {
  while (cycle.stage)
    await cycle.expect([`${duty}Again`], (period, _, firedAt) => recordLate(period, duty, firedAt));
}
