import type { Site, SiteCase } from '../../../schemas/au-gas/registry/site.ts';
import type { SiteEvent } from '../../../schemas/au-gas/service-request/site-events.ts';
import type { Case, TimelineEntry } from '../../../schemas/core/cases/case.ts';
import { CLOSURE } from '../../../schemas/core/cases/closure.ts';
import type { Verdict } from '../../../schemas/core/messages.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { isTicking } from '../../core/cases/deadlines.ts';
import { acknowledgementsOwed } from '../asexml/acknowledgement.ts';
import type { Outgoing } from '../asexml/mail.ts';
import { decideClosure } from './closure.ts';
import { withChange } from './history.ts';
import { SITE_PROCESSES } from './processes.ts';
import {
  regionContext,
  type SiteContext,
  type SiteEffect,
  type SiteMessage,
  type SiteProcess,
  unlessDeparted,
} from './step.ts';

/** What has happened at one MIRN since its record was loaded. Everything at a MIRN happens in order of time. */
export interface Proceedings {
  site: Site | undefined;
  verdicts: (Verdict & { id: number })[];
  notes: (TimelineEntry & { caseId: string })[];
  outgoing: Outgoing[];
  siteEvents: SiteEvent[];
}

export function begin(site: Site | undefined): Proceedings {
  return { site, verdicts: [], notes: [], outgoing: [], siteEvents: [] };
}

/** Rules on a message as of its receipt, after whatever fell due before that. */
export function receive(before: Proceedings, message: SiteMessage, refData: ReferenceData): Proceedings {
  const { id, type, envelope, receivedAt } = message;
  const timely = passTime(before, receivedAt, refData);
  const rule = ruleFor(type);
  if (!rule) throw new Error(`No rule decides a message of the type ${type}.`);
  const step = {
    ...(message as SiteMessage<never>),
    ...regionContext({ refData, region: envelope.region }, receivedAt),
    site: timely.site?.region === envelope.region ? timely.site : undefined,
    taken: timely.site !== undefined,
  };
  const ruling = unlessDeparted(step, rule(step));

  const { effects = [], caseId = null, warnings = [] } = ruling.ok ? ruling.value : {};
  const verdict = { id, faults: ruling.ok ? [] : ruling.faults, warnings, caseId, eventDate: null };
  const answered = {
    ...timely,
    verdicts: [...timely.verdicts, verdict],
    outgoing: [...timely.outgoing, ...acknowledgementsOwed({ ...message, ...verdict })],
  };
  // A deadline that the message starts may have passed already.
  return passTime(applyEffects(answered, effects, receivedAt, refData), receivedAt, refData, receivedAt);
}

/** Acts on each deadline that has passed, earliest first, and as of its own time. */
export function passTime(
  before: Proceedings,
  now: Date,
  refData: ReferenceData,
  notBefore = new Date(0),
): Proceedings {
  const { site } = before;
  const [next] = (site?.cases ?? [])
    .flatMap((current) => current.deadlines.filter(isTicking).map((deadline) => ({ current, deadline })))
    .sort((a, b) => a.deadline.dueAt.getTime() - b.deadline.dueAt.getTime());
  if (!site || !next || next.deadline.dueAt > now) return before;
  const at = next.deadline.dueAt > notBefore ? next.deadline.dueAt : notBefore;
  const effects = processOf(next.current).lapse(next.current, next.deadline, siteContext(site, at, refData));
  return passTime(applyEffects(before, effects, at, refData), now, refData, at);
}

/** Applies effects, and then whatever follows from them for the site's open cases. */
export function applyEffects(
  before: Proceedings,
  effects: SiteEffect[],
  at: Date,
  refData: ReferenceData,
): Proceedings {
  const after = effects.reduce((sofar, effect) => evolve(sofar, effect, at), before);
  if (!after.site || effects.length === 0) return after;
  const context = siteContext(after.site, at, refData);
  for (const process of SITE_PROCESSES) {
    for (const current of after.site.cases.filter(
      (each) => each.kind === process.kind && process.isOpen(each),
    )) {
      const following = process.follow(current, context);
      if (following.length > 0) return applyEffects(after, following, at, refData);
    }
  }
  return after;
}

export function siteContext(site: Site, at: Date, refData: ReferenceData): SiteContext {
  return { ...regionContext({ refData, region: site.region }, at), site };
}

/** A case as the case views show it. */
export function caseAt(site: Site, current: SiteCase): Case {
  return processOf(current).caseOf(current, site);
}

function ruleFor(type: string): SiteProcess['rules'][string] | undefined {
  if (type === CLOSURE) return (step) => decideClosure(step, SITE_PROCESSES);
  return SITE_PROCESSES.find(({ rules }) => type in rules)?.rules[type];
}

function processOf({ kind }: SiteCase): SiteProcess {
  const process = SITE_PROCESSES.find((each) => each.kind === kind);
  if (!process) throw new Error(`No process has cases of the kind ${kind}.`);
  return process;
}

function evolve(before: Proceedings, effect: SiteEffect, at: Date): Proceedings {
  if ('notice' in effect) return { ...before, outgoing: [...before.outgoing, effect.notice] };
  if ('mail' in effect) return { ...before, outgoing: [...before.outgoing, effect.mail] };
  if ('siteEvent' in effect) return { ...before, siteEvents: [...before.siteEvents, effect.siteEvent] };
  if ('connected' in effect) return { ...before, site: effect.connected };
  const { site } = before;
  if (!site) throw new Error('Only a connection can change a MIRN that is not in the register.');
  if ('change' in effect) return { ...before, site: withChange(site, effect.change, at) };
  if ('details' in effect)
    return { ...before, site: { ...site, details: { ...site.details, ...effect.details } } };
  if ('read' in effect) {
    const reads = [...site.reads.filter(({ from }) => from !== effect.read.from), effect.read];
    return { ...before, site: { ...site, reads: reads.sort((a, b) => a.from.localeCompare(b.from)) } };
  }
  const { caseId } = effect.case;
  const index = site.cases.findIndex((each) => each.caseId === caseId);
  const notes = effect.note ? [{ caseId, at, actor: null, messageId: null, ...effect.note }] : [];
  return {
    ...before,
    site: { ...site, cases: index < 0 ? [...site.cases, effect.case] : site.cases.with(index, effect.case) },
    notes: [...before.notes, ...notes],
  };
}
