import { addHours } from 'date-fns/addHours';
import { type FaultKind, fault } from '../../../schemas/faults.ts';
import { REQUEST_WARNINGS } from '../../../schemas/service-request/faults.ts';
import { CANCEL } from '../../../schemas/service-request/nz/codes.ts';
import { EIEP6_FAULTS } from '../../../schemas/service-request/nz/faults.ts';
import type { Eiep6Update } from '../../../schemas/service-request/nz/messages.ts';
import type { ServiceRequest, StatusReport } from '../../../schemas/service-request/request.ts';
import { timeZoneOf } from '../../time/calendar.ts';
import { instantOf } from '../../time/dates.ts';
import { isOpen } from '../duties.ts';
import { accepted, noteOf, refuseToCancel, update } from '../lifecycle.ts';
import { adding, type RequestRuling } from '../step.ts';
import { forward } from './forwarding.ts';
import { type Eiep6Step, requestOf } from './parties.ts';
import { doubtsOf, jobTypeFaults } from './reference-checks.ts';
import { codesOf, stageOf, summaryOf } from './status.ts';

type Step = Eiep6Step<Eiep6Update>;

/** For a clock that runs fast, and for the hour that comes twice when daylight saving ends. */
const HOURS_AHEAD = 1;

const refused = (kind: FaultKind, field: string): RequestRuling => ({
  ok: false,
  faults: [fault(kind, field)],
});

/** RESFLT and SVUPDATE. */
export function decideUpdate(step: Step): RequestRuling {
  const { body, receivedAt } = step;
  const request = requestOf(step);
  if (!request) return refused(EIEP6_FAULTS.unknownRequest, 'number');
  const faults = body.jobType === request.job ? [] : jobTypeFaults(step, request);
  if (faults.length > 0) return { ok: false, faults };
  // A status from the future would overtake every true one until then.
  const since = instantOf(body.statusDate, body.statusTime, timeZoneOf('nz'));
  if (since > addHours(receivedAt, HOURS_AHEAD)) return refused(EIEP6_FAULTS.futureStatus, 'statusTime');

  const report = { status: codesOf(body), since: since.toISOString() };
  return adding(apply(step, request, report), { warnings: doubtsOf(body, request) });
}

function apply(step: Step, request: ServiceRequest, report: StatusReport): RequestRuling {
  const { body } = step;
  if (request.reports.some(({ status, since }) => status === report.status && since === report.since))
    return accepted(request, [], fault(REQUEST_WARNINGS.repeated, null));
  const stage = stageOf(body, request);
  const summary = summaryOf(body, stage);
  const reported = { ...request, reports: [...request.reports, report] };
  if (stage === 'sent') return noteReceipt(step, request, report, summary);
  if (stage === 'rejected' && isOpen(request)) {
    if (request.stage !== 'sent' || body.jobType === CANCEL) return refuseCancellation(step, reported);
    if (!body.closureCode) return refused(EIEP6_FAULTS.noReason, 'closureCode');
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
  step: Step,
  before: ServiceRequest,
  report: StatusReport,
  summary: string,
): RequestRuling {
  const overtaken = before.stage !== 'sent';
  const request = { ...before, reports: [...before.reports, { ...report, overtaken }] };
  if (overtaken) {
    const note = noteOf(step, `${summary} (out of order, so not passed on)`);
    return accepted(request, [{ request, note }], fault(REQUEST_WARNINGS.overtaken, null));
  }
  const known = { ...request, providerReference: step.body.jobId };
  return accepted(known, [{ request: known, note: noteOf(step, summary) }, { mail: forward(step) }]);
}

/** Once a request is accepted, all that RJ can reject is its cancellation. */
function refuseCancellation(step: Step, request: ServiceRequest): RequestRuling {
  const { jobType, closureCode, additionalInformation } = step.body;
  if (!request.cancelAskedAt)
    return refused(
      jobType === CANCEL ? EIEP6_FAULTS.nothingToRefuse : EIEP6_FAULTS.alreadyAccepted,
      'status',
    );
  if (!closureCode && !additionalInformation) return refused(EIEP6_FAULTS.noReason, 'additionalInformation');
  return refuseToCancel(step, request, [{ mail: forward(step) }]);
}
