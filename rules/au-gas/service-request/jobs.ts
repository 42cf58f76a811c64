import type { SawaRegion } from '../../../schemas/au-gas/registry/regions.ts';
import { REQUEST_EVENTS as EVENTS } from '../../../schemas/au-gas/service-request/events.ts';
import { CANCELLED, type Job, NO_ACCESS } from '../../../schemas/au-gas/service-request/jobs.ts';
import type { OrderResponse } from '../../../schemas/au-gas/service-request/orders.ts';
import { SA_JOBS } from '../../../schemas/au-gas/service-request/sa-jobs.ts';
import { WA_JOBS } from '../../../schemas/au-gas/service-request/wa-jobs.ts';
import { type Checked, fault, refuse } from '../../../schemas/core/faults.ts';
import type { Outcome } from '../../../schemas/core/service-request/request.ts';
import type { RegionData } from '../registry/participants.ts';

const JOBS: Record<SawaRegion, Record<string, Job>> = { wa: WA_JOBS, sa: SA_JOBS };

export function jobOf({ refData, region }: RegionData, code: string): Job | undefined {
  const job = region === 'vic' ? undefined : JOBS[region][code];
  const set = refData.jobSettings.find((each) => each.region === region && each.job === code);
  return job && { ...job, by: set?.by ?? job.by, completed: set?.completed ?? job.completed };
}

type Codes = Pick<OrderResponse, 'code1' | 'code2' | 'code3'>;

/** `10-11-51` */
export function spelt({ code1, code2, code3 }: Codes): string {
  return [code1, code2, code3].flatMap((each) => each?.padStart(2, '0') ?? []).join('-');
}

/**
 * What a closure's codes mean. The single numbers have no legend, so only whole combinations are known,
 * and one of them means both "cancelled" and "cannot be done": the order's own history says which.
 */
export function outcomeOf(job: Job, closure: OrderResponse, cancelAsked: boolean): Checked<Outcome> {
  const { code1, code2, completedOn, attemptedOn } = closure;
  // B2B 4.2.3.5 asks for codes only of work that was done or tried.
  if (cancelAsked && !(code1 || code2 || completedOn || attemptedOn)) return { ok: true, value: 'cancelled' };
  if (!code1) return refuse(fault(EVENTS.code1, 'code1', 'a closure needs it'));
  if (!code2) return refuse(fault(EVENTS.code2, 'code2', 'a closure needs it'));
  const [first = '', second, third = ''] = spelt(closure).split('-');
  const pair = `${first}-${second}`;
  const failure = failureOf(job, pair, cancelAsked);
  if (failure) return { ok: true, value: failure };

  const listed = job.completed.split(' ').filter((each) => each.startsWith(pair));
  const thirds = listed.map((each) => each.slice(pair.length + 1));
  // Where no code is published any will do, except those that mean failure in every other job.
  const known = job.completed ? listed.length > 0 : second !== '98' && first !== '70' && first !== '74';
  if (!known) {
    const knowsFirst = ` ${job.completed} ${job.notDone} ${NO_ACCESS} ${CANCELLED}`.includes(` ${first}-`);
    return refuse(knowsFirst ? fault(EVENTS.code2, 'code2', pair) : fault(EVENTS.code1, 'code1', pair));
  }
  return listed.length === 0 || thirds.some((allowed) => !allowed || allowed.split('/').includes(third))
    ? { ok: true, value: 'completed' }
    : refuse(fault(EVENTS.code3, 'code3', `after ${pair} it must be ${thirds.join('/')}`));
}

function failureOf(job: Job, pair: string, cancelAsked: boolean): Outcome | undefined {
  const isCancel = pair === CANCELLED || pair === job.cancelled;
  if (isCancel && cancelAsked) return 'cancelled';
  if (job.notDone.includes(pair)) return 'notDone';
  if (isCancel) return 'cancelled';
  return pair === NO_ACCESS ? 'noAccess' : undefined;
}
