import type { Consumption } from '../../../schemas/au-gas/registry/meter-data.ts';
import type { Site } from '../../../schemas/au-gas/registry/site.ts';
import type { SiteEvent } from '../../../schemas/au-gas/service-request/site-events.ts';
import type { Checked, Fault } from '../../../schemas/core/faults.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import type { Received } from '../../../schemas/core/messages.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import type { Notice } from '../../au-gas/asexml/mail.ts';
import type { SiteContext, SiteEffect } from '../../au-gas/registry/step.ts';
import type { Note } from '../decision.ts';

/** One message, with everything needed to rule on it as of its receipt. */
export interface RequestStep<Body = unknown> extends Omit<Received<string, Body>, 'file'> {
  raw: string;
  subject: string;
  /** The earlier message that it follows or answers, if the inbox found one. */
  refersTo: number | null;
  refData: ReferenceData;
  /** Those at its subject, in the order raised. */
  requests: ServiceRequest[];
  /** It would raise a request, and its sender has used that number before, at any subject. */
  numberUsed: boolean;
  /** The subject is an ICP in the register. */
  isIcp: boolean;
  /** The subject, if it is a MIRN in the register. */
  site: Site | undefined;
  /** The rows that brought the site's reads, by message id. Only news of meter data has them. */
  readRows: Map<number, Consumption>;
  /** The body of the message that raised the request. Only the operator's closure has it. */
  raisingBody?: unknown;
}

/** No note may hold a customer's details: the operator reads timelines. */
export type RequestEffect =
  | { request: ServiceRequest; note?: Note }
  | { otherCase: string; note: Note }
  | { notice: Notice }
  | { mail: Mail }
  | { siteEvent: SiteEvent }
  | { register(context: SiteContext): SiteEffect[] };

interface Decision {
  effects: RequestEffect[];
  caseId?: string | undefined;
  warnings?: Fault[];
}

export type RequestRuling = Checked<Decision>;

/** A rule for each type of message. */
export type RequestRules = Record<string, (step: RequestStep<never>) => RequestRuling>;

/** Adds to an accepted ruling. */
export function adding(
  ruling: RequestRuling,
  { effects = [], warnings = [] }: Partial<Decision>,
): RequestRuling {
  if (!ruling.ok) return ruling;
  const { value } = ruling;
  return {
    ok: true,
    value: {
      ...value,
      effects: [...value.effects, ...effects],
      warnings: [...(value.warnings ?? []), ...warnings],
    },
  };
}

export function accepted(
  { caseId }: ServiceRequest,
  effects: RequestEffect[],
  ...warnings: Fault[]
): RequestRuling {
  return { ok: true, value: { effects, caseId, warnings } };
}

export function noteOf({ id, type, sender }: RequestStep, summary: string): Note {
  return sender === OPERATOR ? { type, summary } : { type, summary, actor: sender, messageId: id };
}
