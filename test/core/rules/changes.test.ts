import { expect, test } from 'vitest';
import {
  endDeadlines,
  runOut,
  startDeadline,
  withDeadline,
  withDeadlines,
} from '../../../rules/core/cases/deadlines.ts';
import { deciderOf } from '../../../rules/core/cases/process.ts';
import { accept } from '../../../rules/core/decision.ts';
import { refuse } from '../../../schemas/core/faults.ts';
import { closureOf, given, NOT_OPEN } from '../../support/rules/given.ts';
import { aMarket } from '../../support/rules/market.ts';

const refData = aMarket();
const hour = (number) => new Date(Date.UTC(2027, 2, 1, number));
const message = (type, at, body = {}) => ({ type, sender: 'RETA', receivedAt: hour(at), body });

/** A question, with a deadline for each duty in its body, counted in hours from midnight. */
const questions = {
  kind: 'question',
  rules: {
    ASK({ id, body }) {
      const owed = Object.entries(body).map(([type, hours]) => {
        const term = { rule: 'hoursAfter', calendar: 'nz', after: hour(0).toISOString(), hours };
        return startDeadline({ type, term, owedBy: 'NETA', threshold: null }, refData);
      });
      const asked = { caseId: `Q-${id}`, stage: 'asked', deadlines: withDeadlines([], ...owed) };
      return accept([{ case: asked, note: { type: 'ASK' } }, { mail: { recipient: 'NETA' } }], asked.caseId);
    },
    ANSWER({ cases: [current], receivedAt }) {
      if (current?.stage !== 'asked') return refuse({ code: '900', field: null });
      const deadlines = endDeadlines(current.deadlines, receivedAt, 'met', refData);
      return accept([{ case: { ...current, stage: 'answered', deadlines }, note: { type: 'ANSWER' } }]);
    },
  },
  caseOf: ({ caseId: id, stage, deadlines }) => ({ id, stage, open: stage === 'asked', deadlines }),
  close: (current) => [{ case: { ...current, stage: 'closed' } }],
};

const asked = (duties, more = {}, at = 0) =>
  given(deciderOf({ ...questions, ...more }), [], refData).when(message('ASK', at, duties));

/** Each deadline runs out, and a question expires with its last. */
const lapse = (current, deadline) => {
  const deadlines = withDeadline(current.deadlines, runOut(deadline));
  const stage = deadlines.some(({ status }) => status === 'running') ? 'asked' : 'expired';
  return [{ case: { ...current, stage, deadlines }, note: { type: deadline.type } }];
};

test('an accepted message opens its case, and its verdict names it', () => {
  const { verdict } = asked({ answer: 4 })
    .thenAccepted([])
    .thenCases([{ id: 'Q-1', stage: 'asked' }])
    .thenTimeline(['ASK'])
    .thenSentTo(['NETA']);
  expect(verdict).toEqual({ id: 1, faults: [], warnings: [], caseId: 'Q-1', eventDate: null });
});

test('a refused message changes nothing, but is still acknowledged', () => {
  const acknowledge = ({ sender, faults }) => (faults.length > 0 ? [{ mail: { recipient: sender } }] : []);
  given(deciderOf({ ...questions, acknowledge }), [], refData)
    .when(message('ANSWER', 1))
    .thenRefused(['900'])
    .thenCases([])
    .thenSentTo(['RETA']);
});

test('by default a deadline is breached as it falls due, and only once', () => {
  asked({ answer: 4 })
    .whenTimeIs(new Date(hour(4) - 1))
    .thenTimeline([])
    .whenTimeIs(hour(4))
    .thenTimeline(['breach'])
    .thenCases([{ stage: 'asked', deadlines: [{ status: 'breached' }] }])
    .whenTimeIs(hour(9))
    .thenTimeline([]);
});

test('a message received in time clears a breach that a timer recorded meanwhile', () => {
  asked({ answer: 4 })
    .whenTimeIs(hour(5))
    .when(message('ANSWER', 3))
    .thenTimeline(['breachCleared', 'ANSWER'])
    .thenCases([{ deadlines: [{ status: 'met' }] }]);
});

test('deadlines pass earliest first, and before a later message though no timer has fired', () => {
  asked({ second: 6, first: 2 }, { lapse })
    .when(message('ANSWER', 7))
    .thenRefused(['900'])
    .thenTimeline(['first', 'second'])
    .thenCases([{ stage: 'expired' }]);
});

test('a deadline that had passed when its message came lapses as of that message', () => {
  const times = [];
  const noting = (current, deadline, { at }) => times.push(at) && lapse(current, deadline);
  asked({ past: 2, future: 6 }, { lapse: noting }, 3).whenTimeIs(hour(9));
  expect(times).toEqual([hour(3), hour(6)]);
});

test('what follows from a change is applied until nothing more does', () => {
  const next = { answered: 'checked', checked: 'filed' };
  const follow = ([current]) =>
    next[current.stage] ? [{ case: { ...current, stage: next[current.stage] } }] : [];
  asked({ answer: 4 }, { follow })
    .when(message('ANSWER', 1))
    .thenCases([{ stage: 'filed' }]);
});

test('the operator closes an open case, whose deadlines are dropped, and no other', () => {
  const open = asked({ answer: 4 });
  open.when(closureOf('Q-2', hour(1))).thenRefused(NOT_OPEN);
  open
    .when(closureOf('Q-1', hour(1)))
    .thenTimeline(['closed'])
    .thenCases([{ stage: 'closed', deadlines: [{ status: 'dropped' }] }])
    .when(closureOf('Q-1', hour(2)))
    .thenRefused(NOT_OPEN);
});

test('rules that leave a passed deadline running, or lack a type of message, are an error', () => {
  expect(() => asked({ answer: 4 }, { lapse: () => [] }).whenTimeIs(hour(5))).toThrow(
    'answer deadline running',
  );
  expect(() => asked({}).when(message('NUDGE', 1))).toThrow('No rule decides a message of the type NUDGE');
});
