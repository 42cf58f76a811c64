import type { Term } from '../../../schemas/core/cases/deadline.ts';
import { type Fault, fault, refuse } from '../../../schemas/core/faults.ts';
import { REQUEST_WARNINGS } from '../../../schemas/core/service-request/faults.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import { CANCEL } from '../../../schemas/nz-gas/service-request/codes.ts';
import { EIEP6_FAULTS } from '../../../schemas/nz-gas/service-request/faults.ts';
import type { Eiep6Request } from '../../../schemas/nz-gas/service-request/messages.ts';
import { endOf } from '../../core/cases/terms.ts';
import { adding } from '../../core/decision.ts';
import { askToCancel } from '../../core/service-request/lifecycle.ts';
import { newRequest, raise } from '../../core/service-request/raise.ts';
import type { RequestRuling } from '../../core/service-request/step.ts';
import { timeZoneOf } from '../../core/time/calendar.ts';
import { instantOf } from '../../core/time/dates.ts';
import { forward } from './forwarding.ts';
import { type Eiep6Step, namedBy, requestOf } from './parties.ts';
import { doubtsOf, referenceFaults } from './reference-checks.ts';

type Eiep6RequestStep = Eiep6Step<Eiep6Request>;

/** SVFAULT and SVREQST. The same number again with the job type CCL cancels (6A rule 10, 6B rule 11). */
export function decideRequest(step: Eiep6RequestStep): RequestRuling {
  return step.body.jobType === CANCEL ? cancel(step) : open(step);
}

function open(step: Eiep6RequestStep): RequestRuling {
  const { jobType: job, priority = null, startDate, startTime, endDate, endTime } = step.body;
  const wantedOn = startDate ?? endDate ?? null;
  const asked = newRequest(step, { ...namedBy(step), job, priority, wantedOn });
  const faults = referenceFaults(step, asked);
  if (faults.length > 0) return refuse(...faults);

  const start = required(step, 'startDate', startDate, startTime);
  const end = required(step, 'endDate', endDate, endTime);
  const ruling = raise(step, asked, {
    terms: { start: start.term, completion: end.term },
    notBefore: startDate ? instantOf(startDate, startTime ?? '00:00', timeZoneOf('nz')) : undefined,
    passOn: [{ mail: forward(step) }],
  });
  return adding(ruling, {
    warnings: [
      ...start.warnings,
      ...end.warnings,
      ...doubtsOf(step.body, asked),
      ...advisedAhead(step, asked.raisedOn),
    ],
  });
}

/** Only a warning, since a mistyped date must not hold up the report of a fault. */
function advisedAhead({ body: { advisedOn } }: Eiep6RequestStep, today: IsoDate): Fault[] {
  if (!advisedOn || advisedOn <= today) return [];
  const remedy = 'Give the day on which the customer told you.';
  return [{ ...fault(REGISTRY_FAULTS.futureDate, 'advisedOn'), remedy }];
}

/** A date with no time allows the whole day. Nobody is in breach of a time that had passed before they were asked. */
function required(
  { receivedAt, refData }: Eiep6RequestStep,
  field: string,
  from: IsoDate | undefined,
  time: string | undefined,
): { term?: Term; warnings: Fault[] } {
  if (!from) return { warnings: [] };
  const by = time && { time: time.replace(/:00$/, '') };
  const term: Term = { rule: 'daysAfter', calendar: 'nz', from, days: 0, ...by };
  return endOf(term, refData).dueAt > receivedAt
    ? { term, warnings: [] }
    : { warnings: [fault(REQUEST_WARNINGS.pastDate, field)] };
}

function cancel(step: Eiep6RequestStep): RequestRuling {
  const request = requestOf(step);
  if (!request) return refuse(fault(EIEP6_FAULTS.unknownRequest, 'number'));
  const ruling = askToCancel(step, request, {
    passOn: [{ mail: forward(step) }],
    closed: EIEP6_FAULTS.closed,
  });
  return adding(ruling, { warnings: doubtsOf(step.body, request) });
}
