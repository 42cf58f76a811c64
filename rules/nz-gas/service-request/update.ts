import { addHours } from 'date-fns/addHours';
import { fault, refuse, when } from '../../../schemas/core/faults.ts';
import type { ServiceRequest, StatusReport } from '../../../schemas/core/service-request/request.ts';
import { CANCEL } from '../../../schemas/nz-gas/service-request/codes.ts';
import { EIEP6_FAULTS, EIEP6_WARNINGS } from '../../../schemas/nz-gas/service-request/faults.ts';
import type { Eiep6Update } from '../../../schemas/nz-gas/service-request/messages.ts';
import { accept, adding } from '../../core/decision.ts';
import { isOpen } from '../../core/service-request/duties.ts';
import { isRepeat, overtaken, refuseToCancel, repeat, update } from '../../core/service-request/lifecycle.ts';
import { digestOf } from '../../core/service-request/reports.ts';
import { noteOf, type RequestRuling } from '../../core/service-request/step.ts';
import { timeZoneOf } from '../../core/time/calendar.ts';
import { addDays, instantOf } from '../../core/time/dates.ts';
import { forward } from './forwarding.ts';
import { type Eiep6Step, requestOf } from './parties.ts';
import { doubtsOf, jobTypeFaults } from './reference-checks.ts';
import { codesOf, stageOf, summaryOf } from './status.ts';

type UpdateStep = Eiep6Step<Eiep6Update>;

/** For a clock that runs fast, and for the hour that comes twice when daylight saving ends. */
const HOURS_AHEAD = 1;
const DAYS_BEFORE = 7;

/** RESFLT and SVUPDATE. */
export function decideUpdate(step: UpdateStep): RequestRuling {
  const { body, receivedAt } = step;
  const request = requestOf(step);
  if (!request) return refuse(fault(EIEP6_FAULTS.unknownRequest, 'number'));
  const faults = body.jobType === request.job ? [] : jobTypeFaults(step, request);
  if (faults.length > 0) return refuse(...faults);
  // A status from the future would overtake every true one until then.
  const since = instantOf(body.statusDate, body.statusTime, timeZoneOf('nz'));
  if (since > addHours(receivedAt, HOURS_AHEAD))
    return refuse(fault(EIEP6_FAULTS.futureStatus, 'statusTime'));

  // A fault may have been put right a little before anybody reported it.
  const early = when(
    body.statusDate < addDays(request.raisedOn, -DAYS_BEFORE),
    EIEP6_WARNINGS.beforeRequest,
    'statusDate',
  );
  const report = { status: codesOf(body), since: since.toISOString(), digest: digestOf(step) };
  return adding(apply(step, request, report), { warnings: [...doubtsOf(body, request), ...early] });
}

function apply(step: UpdateStep, request: ServiceRequest, report: StatusReport): RequestRuling {
  const { body } = step;
  const stage = stageOf(body, request);
  if (isRepeat(request, report, stage)) return repeat(request);
  const summary = summaryOf(body, stage);
  const reported = { ...request, reports: [...request.reports, report] };
  if (stage === 'sent') return noteReceipt(step, request, report, summary);
  if (stage === 'rejected' && isOpen(request)) {
    if (request.stage !== 'sent' || body.jobType === CANCEL) return refuseCancellation(step, reported);
    if (!body.closureCode) return refuse(fault(EIEP6_FAULTS.noReason, 'closureCode'));
  }
  return update(step, request, {
    ...report,
    stage,
    summary,
    providerReference: body.jobId,
    passOn: [{ mail: forward(step) }],
    closed: EIEP6_FAULTS.closed,
  });
}

/** RC is neither of the two answers that a request is owed, so it meets no deadline. */
function noteReceipt(
  step: UpdateStep,
  before: ServiceRequest,
  report: StatusReport,
  summary: string,
): RequestRuling {
  if (before.stage !== 'sent') return overtaken(step, before, report, summary);
  const request = { ...before, reports: [...before.reports, report], providerReference: step.body.jobId };
  return accept([{ case: request, note: noteOf(step, summary) }, { mail: forward(step) }], request.caseId);
}

/** Once a request is accepted, all that RJ can reject is its cancellation. */
function refuseCancellation(step: UpdateStep, request: ServiceRequest): RequestRuling {
  const { jobType, closureCode, additionalInformation } = step.body;
  if (!request.cancelAskedAt)
    return refuse(
      fault(jobType === CANCEL ? EIEP6_FAULTS.nothingToRefuse : EIEP6_FAULTS.alreadyAccepted, 'status'),
    );
  if (!closureCode && !additionalInformation)
    return refuse(fault(EIEP6_FAULTS.noReason, 'additionalInformation'));
  return refuseToCancel(step, request, [{ mail: forward(step) }]);
}
