import { expect } from 'vitest';
import { begin, caseChanges, effectsOf, passTime, receive } from '../../../rules/core/changes.ts';
import { CLOSURE } from '../../../schemas/core/cases/closure.ts';
import { CASE_FAULTS } from '../../../schemas/core/cases/faults.ts';
import { faultsIn } from './faults.ts';

/**
 * Puts a decider to the test, with no servers. Each `when` gives a new scenario, and a `then` judges the last.
 *
 *     given(switchDecider, record, refData).when(gnt).thenRefused(['301 icp']);
 *     given(switchDecider, record, refData).whenTimeIs(friday).thenCases([{ stage: 'requested' }]);
 */
export function given(decider, state, refData) {
  return scenarioOf(begin(decider, state, refData));
}

function scenarioOf(changes) {
  const { decider, state, refData, verdicts } = changes;
  const [verdict] = verdicts;
  const then = (check) => (expected) => {
    check(expected);
    return scenario;
  };
  const scenario = {
    state,
    verdict,
    effects: (...keys) => effectsOf(changes, ...keys),

    when: (message) => scenarioOf(receive(begin(decider, state, refData), { id: 1, file: null, ...message })),
    whenTimeIs: (now) => scenarioOf(passTime(begin(decider, state, refData), now)),

    /** Warnings and faults are written `code field`. */
    thenAccepted: then((warnings) => {
      expect(faultsIn(verdict.faults)).toEqual([]);
      if (warnings) expect(faultsIn(verdict.warnings)).toEqual(warnings);
    }),
    thenRefused: then((faults) => expect(faultsIn(verdict.faults)).toEqual(faults)),
    /** Every case of the subject, as the case views show it. */
    thenCases: then((cases) =>
      expect(decider.casesOf(state).map((each) => decider.caseOf(each, state))).toMatchObject(cases),
    ),
    /** The types of the timeline entries that the last `when` added. */
    thenTimeline: then((types) => {
      const { cases, otherNotes } = caseChanges(changes);
      expect([...cases.flatMap(({ entries }) => entries), ...otherNotes].map(({ type }) => type)).toEqual(
        types,
      );
    }),
    /** The recipient of each item of mail or notice, in order. */
    thenSentTo: then((recipients) =>
      expect(effectsOf(changes, 'mail', 'notice').map((item) => item.recipient ?? item.to)).toEqual(
        recipients,
      ),
    ),
  };
  return scenario;
}

/** The operator's order to close a case. */
export const closureOf = (caseId, receivedAt, more = {}) => ({
  id: 1000,
  type: CLOSURE,
  sender: 'operator',
  receivedAt,
  body: { caseId, reason: 'Raised in error', by: 'operator' },
  ...more,
});

export const NOT_OPEN = [CASE_FAULTS.notOpen.code];
