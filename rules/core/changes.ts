import type { Case, TimelineEntry } from '../../schemas/core/cases/case.ts';
import type { Deadline } from '../../schemas/core/cases/deadline.ts';
import type { Received, Verdict } from '../../schemas/core/messages.ts';
import type { ReferenceData } from '../../schemas/core/reference.ts';
import { breachIfDue, isTicking, withDeadline } from './cases/deadlines.ts';
import { deadlineEntries } from './cases/timeline.ts';
import { type CaseEffect, type CaseState, type Decider, type Note, verdictOf } from './decision.ts';

/** What has happened at one subject since its state was loaded, in order of time. */
export interface Changes<State, C extends CaseState, Own = never, Message extends Received = Received> {
  decider: Decider<State, C, Own, Message>;
  refData: ReferenceData;
  loaded: State;
  state: State;
  applied: { effect: CaseEffect<C> | Own; at: Date }[];
  verdicts: (Required<Verdict> & { id: number })[];
}

export function begin<State, C extends CaseState, Own, Message extends Received>(
  decider: Decider<State, C, Own, Message>,
  state: State,
  refData: ReferenceData,
): Changes<State, C, Own, Message> {
  return { decider, refData, loaded: state, state, applied: [], verdicts: [] };
}

/** Rules on a message as of its receipt, after whatever fell due before that. */
export function receive<State, C extends CaseState, Own, Message extends Received>(
  before: Changes<State, C, Own, Message>,
  message: NoInfer<Message>,
): Changes<State, C, Own, Message> {
  const { decider, refData } = before;
  const { id, receivedAt: at } = message;
  const timely = passTime(before, at);
  const ruling = decider.decide({ ...message, refData }, timely.state);
  const verdict = { ...verdictOf(ruling), id };
  const answered = evolve(timely, decider.acknowledge?.({ ...message, ...verdict }) ?? [], at);
  const after = applyEffects(answered, ruling.ok ? ruling.value.effects : [], at);
  // A deadline that the message starts or resumes may have passed already.
  return passTime({ ...after, verdicts: [...after.verdicts, verdict] }, at, at);
}

/** Acts on each deadline that has passed, earliest first, and as of the time that it fell due. */
export function passTime<State, C extends CaseState, Own, Message extends Received>(
  before: Changes<State, C, Own, Message>,
  now: Date,
  notBefore = new Date(0),
): Changes<State, C, Own, Message> {
  const { decider, state, refData } = before;
  const [next] = decider
    .casesOf(state)
    .flatMap((current) => current.deadlines.filter(isTicking).map((deadline) => ({ current, deadline })))
    .sort((a, b) => a.deadline.dueAt.getTime() - b.deadline.dueAt.getTime());
  if (!next || next.deadline.dueAt > now) return before;
  const { current, deadline } = next;
  const at = deadline.dueAt > notBefore ? deadline.dueAt : notBefore;
  const effects = decider.lapse?.(current, deadline, { at, refData }, state) ?? [
    { case: { ...current, deadlines: withDeadline(current.deadlines, breachIfDue(deadline, at)) } },
  ];
  const after = applyEffects(before, effects, at);
  if (decider.casesOf(after.state).some(({ deadlines }) => deadlines.includes(deadline)))
    throw new Error(`The rules left ${current.caseId}'s ${deadline.type} deadline running after it passed.`);
  return passTime(after, now, at);
}

/** Applies effects, and then whatever follows from them. */
export function applyEffects<State, C extends CaseState, Own, Message extends Received>(
  before: Changes<State, C, Own, Message>,
  effects: NoInfer<CaseEffect<C> | Own>[],
  at: Date,
): Changes<State, C, Own, Message> {
  if (effects.length === 0) return before;
  const after = evolve(before, effects, at);
  return applyEffects(after, after.decider.follow?.(after.state, { at, refData: after.refData }) ?? [], at);
}

function evolve<State, C extends CaseState, Own, Message extends Received>(
  before: Changes<State, C, Own, Message>,
  effects: (CaseEffect<C> | Own)[],
  at: Date,
): Changes<State, C, Own, Message> {
  return {
    ...before,
    state: effects.reduce((state, effect) => before.decider.evolve(state, effect, at), before.state),
    applied: [...before.applied, ...effects.map((effect) => ({ effect, at }))],
  };
}

type Keys<Effect> = Effect extends object ? keyof Effect : never;
type Values<Effect, Key extends PropertyKey> = Key extends unknown
  ? Effect extends unknown
    ? Key extends keyof Effect
      ? NonNullable<Effect[Key]>
      : never
    : never
  : never;

/** What the effects of some kinds hold, in order. For example, `effectsOf(changes, 'mail')` is a `Mail[]`. */
export function effectsOf<Effect, Key extends Keys<Effect>>(
  { applied }: { applied: { effect: Effect }[] },
  ...keys: Key[]
): Values<Effect, Key>[] {
  return applied.flatMap(({ effect }) =>
    keys.filter((key) => key in (effect as object)).map((key) => (effect as Record<Key, never>)[key]),
  );
}

/** A case that has changed, with all that saving it takes. */
export interface ChangedCase<C> {
  current: C;
  after: Case;
  deadlinesBefore: Deadline[];
  entries: TimelineEntry[];
  at: Date;
}

/** The subject's cases that have changed, and the notes on any other case. */
export function caseChanges<State, C extends CaseState, Own, Message extends Received>(
  changes: Changes<State, C, Own, Message>,
): { cases: ChangedCase<C>[]; otherNotes: (TimelineEntry & { caseId: string })[] } {
  const { decider, loaded, state, applied } = changes;
  const touches = applied.flatMap(({ effect, at }) => {
    const { case: changed, noteOn, note } = effect as { case?: C; noteOn?: string; note?: Note };
    const caseId = changed?.caseId ?? noteOn;
    const notes = caseId && note ? [{ actor: null, messageId: null, ...note, at, caseId }] : [];
    return caseId ? [{ caseId, at, notes }] : [];
  });
  const cases = decider.casesOf(state).flatMap((current) => {
    const own = touches.filter(({ caseId }) => caseId === current.caseId);
    if (!own[0]) return [];
    const { at } = own[0];
    const deadlinesBefore =
      decider.casesOf(loaded).find(({ caseId }) => caseId === current.caseId)?.deadlines ?? [];
    // Of entries with one time, a deadline's passing goes before what it caused, and a message before its own breach.
    const entriesOf = (counted: boolean): TimelineEntry[] =>
      deadlineEntries(
        deadlinesBefore,
        current.deadlines.filter(({ term }) => Boolean(term) === counted),
        at,
      );
    const entries = [...entriesOf(true), ...own.flatMap(({ notes }) => notes), ...entriesOf(false)];
    return [{ current, after: decider.caseOf(current, state), deadlinesBefore, entries, at }];
  });
  const others = touches.filter(({ caseId }) => !cases.some(({ after }) => after.id === caseId));
  return { cases, otherNotes: others.flatMap(({ notes }) => notes) };
}
