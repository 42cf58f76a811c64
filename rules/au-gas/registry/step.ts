import type { Envelope } from '../../../schemas/au-gas/asexml/envelope.ts';
import { COMMON_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import type { SiteDetails } from '../../../schemas/au-gas/registry/details.ts';
import type { Timers } from '../../../schemas/au-gas/registry/reference.ts';
import type { MeterRead, Site, SiteCase } from '../../../schemas/au-gas/registry/site.ts';
import type { SiteEvent } from '../../../schemas/au-gas/service-request/site-events.ts';
import type { Case } from '../../../schemas/core/cases/case.ts';
import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import { type Fault, type FaultKind, fault, refuse, when } from '../../../schemas/core/faults.ts';
import type { Received } from '../../../schemas/core/messages.ts';
import type { Role } from '../../../schemas/core/participants.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { CaseEffect, Ruling, Step } from '../../core/decision.ts';
import { type Calendar, calendarOf } from '../../core/time/calendar.ts';
import type { Notice } from '../asexml/mail.ts';
import { rolesInRegion } from '../roles.ts';
import type { Change } from './history.ts';
import { isSuspended, type RegionData, timersOn } from './participants.ts';

/** A market at an instant: a message's receipt, or the end of a period. */
export interface RegionContext extends RegionData {
  at: Date;
  /** On the market's own clocks. */
  today: IsoDate;
  calendar: Calendar;
  timers: Timers;
}

export function regionContext({ refData, region }: RegionData, at: Date): RegionContext {
  const calendar = calendarOf(region, refData);
  const today = calendar.dateAt(at);
  return { refData, region, at, today, calendar, timers: timersOn({ refData, region }, today) };
}

/** The same, at one MIRN. */
export interface SiteContext extends RegionContext {
  site: Site;
}

export type SiteMessage<Body = unknown> = Received<string, Body> & { envelope: Envelope };

/** One message, with everything needed to rule on it. */
export interface SiteStep<Body = unknown> extends RegionContext, Step<Body> {
  envelope: Envelope;
  /** Undefined if this market has no such MIRN. */
  site: Site | undefined;
  /** The MIRN is in some market's register, though perhaps not this one's. */
  taken: boolean;
}

/** A message about a MIRN that is in the register. */
export type KnownSiteStep<Body> = SiteStep<Body> & SiteContext;

export type SiteOwnEffect =
  | { connected: Site }
  | { change: Change }
  | { details: SiteDetails }
  /** It replaces any that starts on the same day. */
  | { read: MeterRead }
  | { notice: Notice }
  /** For the service requests at the MIRN. */
  | { siteEvent: SiteEvent };

export type SiteEffect = CaseEffect<SiteCase> | SiteOwnEffect;

export type SiteRuling = Ruling<SiteEffect>;

/** In the context's market, and today unless a day is given. */
export function holdsRole(context: RegionContext, code: string, role: Role, day = context.today): boolean {
  return rolesInRegion(context.region).holdsRole(context.refData, code, role, day);
}

/** The sender must hold a role, and not be suspended, unless the operator acts for it. */
export function senderFaults(step: SiteStep, role: Role, lacksRole: FaultKind): Fault[] {
  if (step.envelope.byOperator) return [];
  return [...when(!holdsRole(step, step.sender, role), lacksRole, null), ...suspensionFaults(step)];
}

/** Refuses a file's message if its sender's roles have all ended. A route has checked that for a JSON message. */
export function unlessDeparted(
  { file, refData, region, sender, today }: SiteStep,
  ruling: SiteRuling,
): SiteRuling {
  if (!ruling.ok || !file || rolesInRegion(region).rolesOn(refData, sender, today).length > 0) return ruling;
  const remedy = 'Your role has ended. Ask the operator to act for you.';
  return refuse({ ...fault(COMMON_EVENTS.inactive, null), remedy });
}

/** WA cl 22 */
export function suspensionFaults(step: RegionContext & { sender: string }): Fault[] {
  return when(isSuspended(step, step.sender, step.today), COMMON_EVENTS.inactive, null);
}

/** A process whose cases are each at one MIRN. */
export interface SiteProcess<C extends SiteCase = SiteCase> {
  kind: C['kind'];
  /** A rule for each type of message. */
  rules: Record<string, (step: SiteStep<never>) => SiteRuling>;
  isOpen(current: C): boolean;
  /** What follows for an open case from the site as it now stands: a read has come, or the MIRN has gone. */
  follow(current: C, context: SiteContext): SiteEffect[];
  /** What follows when a deadline passes. It must leave that deadline no longer running. */
  lapse(current: C, deadline: Deadline, context: SiteContext): SiteEffect[];
  /** Cancels an open case on the operator's order, and tells its parties. */
  close(current: C, context: SiteContext): SiteEffect[];
  caseOf(current: C, site: Site): Case;
}

export function casesOf<C extends SiteCase>(site: Site | undefined, kind: C['kind']): C[] {
  return (site?.cases.filter((each) => each.kind === kind) ?? []) as C[];
}
