import type { SiteEvent } from '../../../schemas/au-gas/service-request/site-events.ts';
import type { TimelineEntry } from '../../../schemas/core/cases/case.ts';
import { CLOSURE } from '../../../schemas/core/cases/closure.ts';
import type { Verdict } from '../../../schemas/core/messages.ts';
import type { ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { acknowledgementsOwed } from '../../au-gas/asexml/acknowledgement.ts';
import type { Outgoing } from '../../au-gas/asexml/mail.ts';
import { AU_RULES } from '../../au-gas/service-request/rules.ts';
import { NZ_RULES } from '../../nz-gas/service-request/rules.ts';
import { decideClosure } from './closure.ts';
import { flagMissed } from './duties.ts';
import type { RequestEffect, RequestRules, RequestStep } from './step.ts';

const RULES: RequestRules = { ...NZ_RULES, ...AU_RULES, [CLOSURE]: decideClosure };

/** What one message brings about at its subject. */
interface Result {
  verdict: Verdict;
  requests: ServiceRequest[];
  notes: (TimelineEntry & { caseId: string })[];
  outgoing: Outgoing[];
  siteEvents: SiteEvent[];
  register: Extract<RequestEffect, { register: unknown }>['register'][];
}

/** Rules on a message as of its receipt. */
export function receive(step: RequestStep): Result {
  const { type, receivedAt: at } = step;
  const rule = RULES[type];
  if (!rule) throw new Error(`No rule decides a message of the type ${type}.`);
  const ruling = rule(step as RequestStep<never>);
  const { effects = [], caseId = null, warnings = [] } = ruling.ok ? ruling.value : {};
  const verdict = { faults: ruling.ok ? [] : ruling.faults, warnings, caseId, eventDate: null };
  const outgoing = acknowledgementsOwed({ ...step, ...verdict });
  const start: Result = {
    verdict,
    requests: step.requests,
    notes: [],
    outgoing,
    siteEvents: [],
    register: [],
  };
  const result = effects.reduce((sofar, effect) => evolve(sofar, effect, at), start);
  return { ...result, requests: passTime(result.requests, at) };
}

export function passTime(requests: ServiceRequest[], now: Date): ServiceRequest[] {
  return requests.map((request) => flagMissed(request, now));
}

function evolve(before: Result, effect: RequestEffect, at: Date): Result {
  if ('notice' in effect) return { ...before, outgoing: [...before.outgoing, effect.notice] };
  if ('mail' in effect) return { ...before, outgoing: [...before.outgoing, effect.mail] };
  if ('siteEvent' in effect) return { ...before, siteEvents: [...before.siteEvents, effect.siteEvent] };
  if ('register' in effect) return { ...before, register: [...before.register, effect.register] };
  const caseId = 'request' in effect ? effect.request.caseId : effect.otherCase;
  const noted = effect.note ? [{ caseId, at, actor: null, messageId: null, ...effect.note }] : [];
  const notes = [...before.notes, ...noted];
  if (!('request' in effect)) return { ...before, notes };
  const { requests } = before;
  const index = requests.findIndex((each) => each.caseId === caseId);
  return {
    ...before,
    notes,
    requests: index < 0 ? [...requests, effect.request] : requests.with(index, effect.request),
  };
}
