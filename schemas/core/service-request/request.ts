import type { Deadline } from '../cases/deadline.ts';
import type { CalendarId, IsoDate } from '../time.ts';

export const SERVICE_REQUEST = 'service-request';

/** In the order in which a request passes through them. It may skip any. */
export const OPEN_STAGES = { sent: 'Sent', accepted: 'Accepted', underWay: 'Under way' } as const;

export const OUTCOMES = {
  completed: 'Completed',
  noAccess: 'No access',
  notDone: 'Could not be done',
  rejected: 'Rejected',
  cancelled: 'Cancelled',
} as const;
export type Outcome = keyof typeof OUTCOMES;
export type RequestStage = keyof typeof OPEN_STAGES | Outcome;

/** What a provider can owe, as a request's deadlines name it. */
export type Duty = 'response' | 'start' | 'work' | 'report' | 'completion' | 'cancellation';

/** One request and how far it has come. Its messages hold the customer's details, and this holds none. */
export interface ServiceRequest {
  caseId: string;
  market: string;
  /** One of its market's, such as a network fault or a special read. */
  protocol: string;
  calendar: CalendarId;
  /** The supply point. A request with none goes by its requester and number. */
  subject: string;
  requester: string;
  provider: string;
  /** The requester's own. Null for work that nobody asked for. */
  number: string | null;
  job: string;
  priority: string | null;
  /** The message that raised it. */
  raisedBy: number;
  /** The requester's id for the message that raised it, which an answer quotes. */
  reference: string | null;
  raisedOn: IsoDate;
  /** The day that it was asked for. */
  wantedOn: IsoDate | null;
  stage: RequestStage;
  providerReference: string | null;
  /** What the provider has reported, in the order received. */
  reports: StatusReport[];
  /** When the requester asked to cancel it, unless that has been refused. */
  cancelAskedAt: string | null;
  /** The message that asked. */
  cancellation: { messageId: number; reference: string } | null;
  /** The transfer that stands in for the requester. */
  impliedBy: { caseId: string; cancelled: boolean } | null;
  deadlines: Deadline[];
}

export interface StatusReport {
  /** In the protocol's own codes. */
  status: string;
  /** Since when it holds, by the provider's account. Null where the protocol does not say. */
  since: string | null;
  /** A hash of all that it said, which tells a repeat from a correction. Reports of early releases have none. */
  digest?: string;
  /** It came after a later one. */
  overtaken?: boolean;
}

/** Names a request for as long as the market runs: a requester never uses a number twice in one protocol. */
export function threadOf(request: Pick<ServiceRequest, 'requester' | 'protocol' | 'number'>): string {
  return `${request.requester} ${request.protocol} ${request.number}`;
}

export function subjectOf(supplyPoint: string | undefined, requester: string, number: string): string {
  return supplyPoint ?? `${requester}-${number}`.toUpperCase();
}
