import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import type { Duty } from '../../../schemas/core/service-request/request.ts';
import type { CasePresenter } from '../cases/presenter.ts';
import { showValue } from '../format.ts';
import { caseLink } from '../ui/case-link.tsx';
import { Particulars } from './particulars.tsx';
import { type RequestPieces, requestOf, STAGES, showJob } from './request.ts';

function lead(found: CaseView, { protocols, siteHref, jobName }: RequestPieces): ReactNode {
  const request = requestOf(found);
  return (
    <>
      {protocols[request.protocol]}: {showJob(request, jobName(request))},{' '}
      {request.point ? (
        <>
          at <Link href={siteHref(request.point)}>{request.point}</Link>
        </>
      ) : (
        'by address'
      )}
    </>
  );
}

function facts(found: CaseView): [string, ReactNode][] {
  const { number, wantedOn, providerReference, cancelling, transfer } = requestOf(found);
  return [
    ['Requester’s number', number],
    ['Provider’s reference', providerReference],
    ['Priority', found.facts.priority],
    ['Wanted on', showValue(wantedOn)],
    ['Last status', found.facts.status],
    ['Cancellation', cancelling && 'Asked for, and not yet answered'],
    ['Implied by transfer', transfer && caseLink(transfer)],
  ];
}

const OWED: Record<Duty, string> = {
  response: 'Acceptance or rejection',
  start: 'The start on site',
  work: 'The work',
  report: 'The report of the work',
  completion: 'Completion',
  cancellation: 'The answer to the cancellation',
};

export function serviceRequestPresenter(pieces: RequestPieces): CasePresenter {
  return {
    name: 'Service request',
    right: 'service',
    confidential: true,
    lead: (found) => lead(found, pieces),
    facts,
    stages: { ...STAGES, ...pieces.messages },
    deadlines: OWED,
    parties: ({ parties }) => `${parties.requester} → ${parties.provider}`,
    Forms: pieces.Forms,
    panel: (found) => <Particulars of={found} reader={pieces.reader} />,
  };
}
