import type { Job } from '../../../schemas/au-gas/service-request/jobs.ts';
import { SPECIAL_READS } from '../../../schemas/au-gas/service-request/reads.ts';
import { SA_JOBS } from '../../../schemas/au-gas/service-request/sa-jobs.ts';
import { WA_JOBS } from '../../../schemas/au-gas/service-request/wa-jobs.ts';
import type { RequestCase } from '../../core/service-request/request.ts';

export const JOBS: Partial<Record<string, Record<string, Job>>> = { wa: WA_JOBS, sa: SA_JOBS };

export function jobName({ protocol, market, job }: RequestCase): string | undefined {
  return protocol === 'specialRead'
    ? Object.entries(SPECIAL_READS).find(([, code]) => code === job)?.[0]
    : JOBS[market]?.[job]?.name;
}
