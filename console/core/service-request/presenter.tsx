import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import { type Duty, PROTOCOLS } from '../../../schemas/core/service-request/request.ts';
import { AnswerInAustralia } from '../../au-gas/service-request/case-buttons.tsx';
import { AnswerInNz } from '../../nz-gas/service-request/buttons.tsx';
import type { CasePresenter } from '../cases/presenter.ts';
import { showValue } from '../format.ts';
import { MARKETS } from '../reference/markets.ts';
import { Particulars } from './particulars.tsx';
import { requestOf, STAGES, showJob } from './request.ts';

function subject(found: CaseView): { text: string; href: string } {
  const { market, point, caseId } = requestOf(found);
  const register = market === 'nz' ? '/icps' : `/mirns/${market}`;
  return { text: found.subject, href: point ? `${register}/${point}` : `/cases/${caseId}` };
}

function lead(found: CaseView): ReactNode {
  const request = requestOf(found);
  return (
    <>
      {PROTOCOLS[request.protocol]}: {showJob(request)},{' '}
      {request.point ? (
        <>
          at <Link href={subject(found).href}>{request.point}</Link>
        </>
      ) : (
        'by address'
      )}
    </>
  );
}

function facts(found: CaseView): [string, ReactNode][] {
  const { market, number, wantedOn, providerReference, cancelling, transfer } = requestOf(found);
  return [
    ['Market', MARKETS[market]],
    ['Requester’s number', number],
    ['Provider’s reference', providerReference],
    ['Priority', found.facts.priority],
    ['Wanted on', showValue(wantedOn)],
    ['Last status', found.facts.status],
    ['Cancellation', cancelling && 'Asked for, and not yet answered'],
    ['Implied by transfer', transfer && <Link href={`/cases/${transfer}`}>{transfer}</Link>],
  ];
}

function Forms({ of: found }: { of: CaseView }): ReactNode {
  if (!found.open) return null;
  return requestOf(found).market === 'nz' ? <AnswerInNz of={found} /> : <AnswerInAustralia of={found} />;
}

const ENTRIES = {
  SVFAULT: 'Fault report',
  RESFLT: 'Fault update',
  SVREQST: 'Job request',
  SVUPDATE: 'Job update',
  TransferPending: 'Implied order',
  DataMissing: 'Missing data request',
};

const OWED: Record<Duty, string> = {
  response: 'Acceptance or rejection',
  start: 'The start on site',
  work: 'The work',
  report: 'The report of the work',
  completion: 'Completion',
  cancellation: 'The answer to the cancellation',
};

export const SERVICE_REQUEST_PRESENTER: CasePresenter = {
  name: 'Service request',
  right: 'service',
  confidential: true,
  subject,
  lead,
  facts,
  stages: { ...STAGES, ...ENTRIES },
  deadlines: OWED,
  parties: ({ parties }) => `${parties.requester} → ${parties.provider}`,
  Forms,
  Panel: Particulars,
};
