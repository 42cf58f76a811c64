import type { Site, SiteCase } from '../../../schemas/au-gas/registry/site.ts';
import type { Case } from '../../../schemas/core/cases/case.ts';
import { CLOSURE, type Closure } from '../../../schemas/core/cases/closure.ts';
import { closureNote, refuseAsEnded } from '../../core/cases/closure.ts';
import { type AsOf, accept, type Decider, withCase } from '../../core/decision.ts';
import { acknowledgementsOwed } from '../asexml/acknowledgement.ts';
import { withChange } from './history.ts';
import { SITE_PROCESSES } from './processes.ts';
import {
  casesOf,
  regionContext,
  type SiteContext,
  type SiteEffect,
  type SiteMessage,
  type SiteOwnEffect,
  type SiteProcess,
  type SiteRuling,
  type SiteStep,
  unlessDeparted,
} from './step.ts';

/** Every process at one MIRN. The state is undefined until the MIRN is in a register. */
export const siteDecider: Decider<Site | undefined, SiteCase, SiteOwnEffect, SiteMessage> = {
  decide(message, site) {
    const { type, refData, envelope, receivedAt } = message;
    const step = {
      ...(message as SiteMessage as SiteMessage<never>),
      ...regionContext({ refData, region: envelope.region }, receivedAt),
      site: site?.region === envelope.region ? site : undefined,
      taken: site !== undefined,
    };
    return unlessDeparted(step, ruleFor(type)(step));
  },
  evolve,
  casesOf: (site) => site?.cases ?? [],
  caseOf: (current, site) => caseAt(registered(site), current),
  lapse: (current, deadline, asOf, site) =>
    processOf(current).lapse(current, deadline, siteContext(registered(site), asOf)),
  follow(site, asOf) {
    for (const { kind, isOpen, follow } of SITE_PROCESSES) {
      for (const current of casesOf<SiteCase>(site, kind).filter(isOpen)) {
        const following = follow(current, siteContext(registered(site), asOf));
        if (following.length > 0) return following;
      }
    }
    return [];
  },
  acknowledge: (message) => acknowledgementsOwed(message).map((notice) => ({ notice })),
};

export function siteContext(site: Site, { at, refData }: AsOf): SiteContext {
  return { ...regionContext({ refData, region: site.region }, at), site };
}

/** A case as the case views show it. */
export function caseAt(site: Site, current: SiteCase): Case {
  return processOf(current).caseOf(current, site);
}

function ruleFor(type: string): SiteProcess['rules'][string] {
  if (type === CLOSURE) return decideClosure;
  const rule = SITE_PROCESSES.find(({ rules }) => type in rules)?.rules[type];
  if (!rule) throw new Error(`No rule decides a message of the type ${type}.`);
  return rule;
}

/** The operator closes a case at a MIRN. Its own process cancels it, and tells its parties. */
function decideClosure(step: SiteStep<Closure>): SiteRuling {
  const { site, body } = step;
  const current = site?.cases.find(({ caseId }) => caseId === body.caseId);
  if (!site || !current || !processOf(current).isOpen(current)) return refuseAsEnded(body);
  const closed = processOf(current).close(current, { ...step, site });
  return accept([{ case: current, note: closureNote(body) }, ...closed], current.caseId);
}

function processOf({ kind }: SiteCase): SiteProcess {
  const process = SITE_PROCESSES.find((each) => each.kind === kind);
  if (!process) throw new Error(`No process has cases of the kind ${kind}.`);
  return process;
}

function registered(site: Site | undefined): Site {
  if (!site) throw new Error('Only a connection can change a MIRN that is not in the register.');
  return site;
}

function evolve(before: Site | undefined, effect: SiteEffect, at: Date): Site | undefined {
  if ('connected' in effect) return effect.connected;
  if ('notice' in effect || 'mail' in effect || 'siteEvent' in effect || 'noteOn' in effect) return before;
  const site = registered(before);
  if ('change' in effect) return withChange(site, effect.change, at);
  if ('details' in effect) return { ...site, details: { ...site.details, ...effect.details } };
  if ('case' in effect) return { ...site, cases: withCase(site.cases, effect.case) };
  const reads = [...site.reads.filter(({ from }) => from !== effect.read.from), effect.read];
  return { ...site, reads: reads.sort((a, b) => a.from.localeCompare(b.from)) };
}
