import type { Case, TimelineEntry } from '../../schemas/core/cases/case.ts';
import type { Deadline } from '../../schemas/core/cases/deadline.ts';
import type { Checked, Fault } from '../../schemas/core/faults.ts';
import type { Mail } from '../../schemas/core/files.ts';
import type { Received, Verdict } from '../../schemas/core/messages.ts';
import type { ReferenceData } from '../../schemas/core/reference.ts';
import type { IsoDate } from '../../schemas/core/time.ts';

// The contract that every pure decision keeps. A rule takes a `Step` and gives a `Ruling`, and a `Decider`
// says what its effects do. `changes.ts` applies them, and lets time pass.

/** A message, with the reference data. A process adds its state. The time is the message's `receivedAt`. */
export interface Step<Body = unknown, Type extends string = string> extends Received<Type, Body> {
  refData: ReferenceData;
}

/** What an accepted message does. */
export interface Acceptance<Effect> {
  effects: Effect[];
  /** The case that the message's receipt names. */
  caseId?: string | undefined;
  warnings?: Fault[];
  /** The date the message takes effect, where that is not the day it was received. */
  eventDate?: IsoDate | undefined;
}

/** What a rule gives: the faults that refuse the message, or what it does. */
export type Ruling<Effect> = Checked<Acceptance<Effect>>;

export function accept<Effect>(effects: Effect[], caseId?: string, warnings: Fault[] = []): Ruling<Effect> {
  return { ok: true, value: { effects, warnings, ...(caseId && { caseId }) } };
}

/** Adds effects or warnings to a ruling, unless it is a refusal. */
export function adding<Effect>(ruling: Ruling<Effect>, more: Partial<Acceptance<Effect>>): Ruling<Effect> {
  if (!ruling.ok) return ruling;
  const effects = [...ruling.value.effects, ...(more.effects ?? [])];
  const warnings = [...(ruling.value.warnings ?? []), ...(more.warnings ?? [])];
  return { ok: true, value: { ...ruling.value, ...more, effects, warnings } };
}

export function verdictOf(ruling: Ruling<unknown>): Required<Verdict> {
  const { caseId = null, warnings = [], eventDate = null } = ruling.ok ? ruling.value : {};
  return { faults: ruling.ok ? [] : ruling.faults, warnings, caseId, eventDate };
}

/** The least that a process keeps of a case. */
export interface CaseState {
  caseId: string;
  deadlines: Deadline[];
}

/** A line of a case's timeline. With no actor, Linepack itself acted. */
export type Note = Pick<TimelineEntry, 'type' | 'summary'> &
  Partial<Pick<TimelineEntry, 'actor' | 'concerns' | 'messageId'>>;

/** The effects that the core understands. A process may add its own. */
export type CaseEffect<C extends CaseState> =
  /** Opens a case, or replaces the one with its id. */
  | { case: C; note?: Note }
  /** Writes on a case's timeline and changes nothing else. The case may be another process's. */
  | { noteOn: string; note: Note }
  | { mail: Mail };

/** For `evolve`. */
export function withCase<C extends CaseState>(cases: C[], changed: C): C[] {
  const index = cases.findIndex(({ caseId }) => caseId === changed.caseId);
  return index < 0 ? [...cases, changed] : cases.with(index, changed);
}

/** The time of a change that no message made, such as the passing of a deadline. */
export interface AsOf {
  at: Date;
  refData: ReferenceData;
}

/** The rules for one subject, such as a site. `State` is all that they know of it, and `Own` their own effects. */
export interface Decider<State, C extends CaseState, Own = never, Message extends Received = Received> {
  decide(step: Message & Step, state: State): Ruling<CaseEffect<C> | Own>;
  /** The state after one effect. An effect that only sends something leaves it as it is. */
  evolve(state: State, effect: CaseEffect<C> | Own, at: Date): State;
  casesOf(state: State): C[];
  /** A case as the case views show it. */
  caseOf(current: C, state: State): Case;
  /** What follows when a deadline passes. It must stop that deadline's timer. By default it is a breach. */
  lapse?(current: C, deadline: Deadline, asOf: AsOf, state: State): (CaseEffect<C> | Own)[];
  /** What follows from the state once it has changed. It is asked again until it gives nothing. */
  follow?(state: State, asOf: AsOf): (CaseEffect<C> | Own)[];
  /** What the sender is sent, whether the message is accepted or refused. */
  acknowledge?(message: Message & Verdict): (CaseEffect<C> | Own)[];
}
