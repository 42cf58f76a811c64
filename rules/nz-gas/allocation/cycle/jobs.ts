import type { Job } from '../../../../schemas/nz-gas/allocation/job.ts';
import { ALLOCATION_RUNS } from '../../../../schemas/nz-gas/allocation/runs.ts';
import { isOpenFailure as isOpen } from '../../../core/runs/succession.ts';

export const isOpenFailure = (job: Job, jobs: Job[]): boolean => isOpen(ALLOCATION_RUNS, job, jobs);
