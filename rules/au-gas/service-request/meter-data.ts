import { METER_DATA } from '../../../schemas/au-gas/exchange/asexml-exchanges.ts';
import type {
  DataMissing,
  EventBody,
  ReadReceived,
} from '../../../schemas/au-gas/service-request/site-events.ts';
import type { ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { accept } from '../../core/decision.ts';
import { isOpen } from '../../core/service-request/duties.ts';
import { closeUnasked } from '../../core/service-request/lifecycle.ts';
import { newRequest, raise } from '../../core/service-request/raise.ts';
import { addDays } from '../../core/time/dates.ts';
import { meterDataOf } from '../exchange/meter-data.ts';
import { standingOn } from '../registry/history.ts';
import { followImplied } from './implied.ts';
import type { AuEffect, AuRuling, AuStep } from './step.ts';

/** B2B 4.1.3. It is answered at once if the register has the reads in full, and otherwise waits for the network operator. */
export function decideMissingData(step: AuStep<EventBody<DataMissing>>): AuRuling {
  const { requester, provider, lastReadDate } = step.body;
  const wantedOn = addDays(lastReadDate, 1);
  const waiting = step.requests.find(
    (each) =>
      each.protocol === 'missingData' &&
      isOpen(each) &&
      each.requester === requester &&
      each.wantedOn === wantedOn,
  );
  if (waiting) return accept([{ case: waiting, note: { type: step.type, summary: 'Asked for again' } }]);

  const asking = { requester, provider, number: null, job: 'Missing Data', wantedOn, reference: null };
  const request = newRequest(step, { protocol: 'missingData', ...asking });
  const answer = fromRegister(step, request);
  return answer.length > 0
    ? accept(closeUnasked(step, request, 'completed', 'Answered from the register', answer), request.caseId)
    : raise(step, request, { passOn: [] });
}

/** A read completes the special reads and the requests for missing data that it answers. */
export function decideReadReceived(step: AuStep<EventBody<ReadReceived>>): AuRuling {
  const { sender, recipient, readOn, readType } = step.body;
  const awaiting = step.requests.filter(
    (each) => isOpen(each) && each.provider === sender && readOn >= (each.wantedOn ?? '9'),
  );
  const effects = awaiting.flatMap((request) => {
    const summary = `The read of ${readOn} is here`;
    // Only a final read may be estimated.
    if (request.protocol === 'specialRead' && (readType !== 'E' || request.job === 'SRF'))
      return closeUnasked(step, request, 'completed', summary, followImplied(step, request, 'completed'));
    if (request.protocol !== 'missingData') return [];
    const answer = recipient ? [] : fromRegister(step, request);
    return recipient === request.requester || answer.length > 0
      ? closeUnasked(step, request, 'completed', summary, answer)
      : [];
  });
  return accept(effects);
}

/** The reads that a retailer lacks, of the days on which the MIRN was its own: all of them in full, or none. */
function fromRegister(step: AuStep, { requester, wantedOn, caseId }: ServiceRequest): AuEffect[] {
  const { site, readRows, region, at } = step;
  if (!site) return [];
  const rows = site.reads
    .filter(({ from, to }) => to >= (wantedOn ?? '') && standingOn(site, from).retailer === requester)
    // The register may have worked out the energy itself.
    .map(({ messageId, energy }) => ({ ...readRows.get(messageId), energy }));
  const content = rows.length > 0 && meterDataOf(region, rows);
  return content
    ? [{ notice: { to: requester, flow: METER_DATA.type, group: 'MDMT', caseId, region, at, content } }]
    : [];
}
