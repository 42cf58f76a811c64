import type { Term } from '../../../schemas/core/cases/deadline.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import type { Allowance } from '../../../schemas/core/service-request/service-levels.ts';
import { calendarOf } from '../time/calendar.ts';
import { holdsOn } from '../time/dates.ts';

type Asked = Pick<
  ServiceRequest,
  'provider' | 'requester' | 'protocol' | 'job' | 'priority' | 'calendar' | 'raisedOn'
>;

/**
 * The term that the parties have agreed for a duty, counted from an instant. Of the levels that give one,
 * the closest wins: a match on the requester counts most, then job type, priority and protocol.
 */
export function agreedTerm(
  request: Asked,
  duty: 'response' | 'completion',
  from: Date,
  refData: ReferenceData,
): Term | undefined {
  const wanted = {
    requester: request.requester,
    jobType: request.job.toUpperCase(),
    priority: request.priority,
    protocol: request.protocol,
  };
  const keys = Object.keys(wanted) as (keyof typeof wanted)[];
  const levels = refData.serviceLevels
    .filter((level) => level.provider === request.provider && level[duty] && holdsOn(level, request.raisedOn))
    .filter((level) => keys.every((key) => level[key] === undefined || level[key] === wanted[key]))
    .map((level) => ({
      level,
      rank: `${keys.map((key) => (level[key] ? 1 : 0)).join('')} ${level.from ?? ''}`,
    }))
    .sort((a, b) => a.rank.localeCompare(b.rank));
  const allowance = levels.at(-1)?.level[duty];
  return allowance && termOf(allowance, request, from, refData);
}

/** A job type is agreed between two parties once a service level of theirs names it. */
export function isAgreedJob(request: Asked, refData: ReferenceData): boolean {
  const { provider, requester, protocol, job, raisedOn } = request;
  return refData.serviceLevels.some(
    (level) =>
      level.provider === provider &&
      level.jobType === job.toUpperCase() &&
      (level.requester ?? requester) === requester &&
      (level.protocol ?? protocol) === protocol &&
      holdsOn(level, raisedOn),
  );
}

function termOf(allowance: Allowance, { calendar }: Asked, from: Date, refData: ReferenceData): Term {
  return 'hours' in allowance
    ? { rule: 'hoursAfter', calendar, after: from.toISOString(), hours: allowance.hours }
    : {
        rule: 'withinBusinessDays',
        calendar,
        from: calendarOf(calendar, refData).dateAt(from),
        ...allowance,
      };
}
