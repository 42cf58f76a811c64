import type { ComponentType } from 'react';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import { OPEN_STAGES, OUTCOMES } from '../../../schemas/core/service-request/request.ts';
import { CalendarId } from '../../../schemas/core/time.ts';
import type { MessageReader } from './as-sent.ts';

export const STAGES: Record<string, string> = { ...OPEN_STAGES, ...OUTCOMES };

/** A service request, as far as its case tells of it. */
export interface RequestCase {
  caseId: string;
  stage: string;
  protocol: string;
  market: CalendarId;
  /** Its site, unless it goes by an address. */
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
    protocol: facts.protocol ?? '',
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

/** What a market says of its own service requests. */
export interface RequestPieces {
  /** The names of its protocols. */
  protocols: Readonly<Record<string, string>>;
  /** The page of the site at which a request is made. */
  siteHref(site: string): string;
  /** The published name of a request's job, if it has one. */
  jobName(request: RequestCase): string | undefined;
  /** Words for its types of message. */
  messages: Readonly<Record<string, string>>;
  /** The buttons of the request's two parties. */
  Forms: ComponentType<{ of: CaseView }>;
  reader: MessageReader;
}

/** `Meter change (MTC)`, or the code alone if the job has no published name. */
export const showJob = ({ job }: RequestCase, name: string | undefined): string =>
  name ? `${name} (${job})` : job;
