import type { Case } from '../../../schemas/core/cases/case.ts';
import { CLOSURE, type Closure } from '../../../schemas/core/cases/closure.ts';
import type { Received } from '../../../schemas/core/messages.ts';
import {
  accept,
  type CaseEffect,
  type CaseState,
  type Decider,
  type Ruling,
  type Step,
  withCase,
} from '../decision.ts';
import { closureNote, refuseAsEnded } from './closure.ts';
import { endDeadlines } from './deadlines.ts';

/** A message at its subject, as the inbox has it. */
export interface CaseMessage<Body = unknown> extends Received<string, Body> {
  subject: string;
  /** As it was sent. */
  raw: string;
  /** The earlier message that it follows or answers, if the inbox found one. */
  refersTo: number | null;
  /** The name by which later messages find it, if its reader gave it one. */
  thread: string | null;
}

export interface CaseStep<C extends CaseState, Body = unknown> extends CaseMessage<Body>, Step<Body> {
  /** Those at the message's subject, open or closed, oldest first. */
  cases: C[];
}

/**
 * The rules of a process whose state is just its cases. `caseActivities` runs it, and stores each case as
 * JSON, so only its deadlines may hold a `Date`. `Facts` is what else its rules need to have loaded.
 */
export interface CaseProcess<C extends CaseState, Own = never, Facts = object>
  extends Pick<Decider<C[], C, Own, CaseMessage & Facts>, 'lapse' | 'follow' | 'acknowledge'> {
  kind: string;
  /** A rule for each type of message. */
  rules: Record<string, (step: CaseStep<C, never> & Facts) => Ruling<CaseEffect<C> | Own>>;
  caseOf(current: C): Case;
  /** Ends an open case on the operator's order, and tells its parties. Its deadlines have been dropped. */
  close?(current: C, step: CaseStep<C, Closure> & Facts): (CaseEffect<C> | Own)[];
  /** A name that no other case may ever have, such as its sender and that sender's number for it. */
  threadOf?(current: C): string | null;
}

export function deciderOf<C extends CaseState, Own, Facts>(
  process: CaseProcess<C, Own, Facts>,
): Decider<C[], C, Own, CaseMessage & Facts> {
  const { rules, close, caseOf } = process;

  function decide(step: CaseStep<C, never> & Facts): Ruling<CaseEffect<C> | Own> {
    const rule = rules[step.type];
    if (rule) return rule(step);
    if (step.type !== CLOSURE || !close)
      throw new Error(`No rule decides a message of the type ${step.type}.`);
    const order: Closure = step.body;
    const current = step.cases.find(({ caseId }) => caseId === order.caseId);
    if (!current || !caseOf(current).open) return refuseAsEnded(order);
    const deadlines = endDeadlines(current.deadlines, step.receivedAt, 'dropped', step.refData);
    const noted = { noteOn: current.caseId, note: closureNote(order) };
    return accept([noted, ...close({ ...current, deadlines }, step)], current.caseId);
  }

  return {
    ...process,
    decide: (step, cases) => decide({ ...step, cases } as CaseStep<C, never> & Facts),
    evolve: (cases, effect) => {
      const { case: changed } = effect as { case?: C };
      return changed ? withCase(cases, changed) : cases;
    },
    casesOf: (cases) => cases,
  };
}
