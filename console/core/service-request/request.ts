import type { Job } from '../../../schemas/au-gas/service-request/jobs.ts';
import { SPECIAL_READS } from '../../../schemas/au-gas/service-request/reads.ts';
import { SA_JOBS } from '../../../schemas/au-gas/service-request/sa-jobs.ts';
import { WA_JOBS } from '../../../schemas/au-gas/service-request/wa-jobs.ts';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import { OPEN_STAGES, OUTCOMES, type Protocol } from '../../../schemas/core/service-request/request.ts';
import { CalendarId } from '../../../schemas/core/time.ts';
import { JOB_TYPES } from '../../../schemas/nz-gas/service-request/codes.ts';

export const JOBS: Partial<Record<CalendarId, Record<string, Job>>> = { wa: WA_JOBS, sa: SA_JOBS };

export const STAGES: Record<string, string> = { ...OPEN_STAGES, ...OUTCOMES };

/** A service request, as far as its case tells of it. */
export interface RequestCase {
  caseId: string;
  stage: string;
  protocol: Protocol;
  market: CalendarId;
  /** Its ICP or MIRN, unless it goes by an address. */
  point: string | undefined;
  requester: string;
  provider: string;
  number: string | null;
  job: string;
  wantedOn: string | null;
  providerReference: string | null;
  cancelling: boolean;
  /** The case of the transfer that implied it. */
  transfer: string | null;
}

export function requestOf({ id, stage, subject, parties, facts }: CaseView): RequestCase {
  const { requester = '', provider = '' } = parties;
  const { number = null, wantedOn = null, providerReference = null, transfer = null } = facts;
  return {
    caseId: id,
    stage,
    protocol: facts.protocol as Protocol,
    market: CalendarId.parse(facts.market),
    point: subject.startsWith(`${requester}-`) ? undefined : subject,
    requester,
    provider,
    number,
    job: facts.job ?? '',
    wantedOn,
    providerReference,
    cancelling: Boolean(facts.cancellation),
    transfer,
  };
}

/** `Meter change (MTC)`, or the code alone if it has no published name. */
export function showJob({ protocol, market, job }: RequestCase): string {
  const name =
    protocol === 'specialRead'
      ? Object.entries(SPECIAL_READS).find(([, code]) => code === job)?.[0]
      : (JOBS[market]?.[job]?.name ?? new Map(Object.entries(JOB_TYPES)).get(job));
  return name ? `${name} (${job})` : job;
}
