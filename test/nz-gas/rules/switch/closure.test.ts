import { expect, test } from 'vitest';
import { nz } from '../../../support/rules/clock.ts';
import { closureOf, NOT_OPEN } from '../../../support/rules/given.ts';
import { completed, requested } from '../../../support/rules/scenario.ts';

const closure = closureOf('SW-1', nz('2027-03-03'));

test('closing a switch in progress withdraws it, and the verdict names no case', () => {
  const { verdict } = requested()
    .given.when(closure)
    .thenAccepted()
    .thenTimeline(['closed'])
    .thenCases([{ stage: 'withdrawn', waitingOn: [] }]);
  expect(verdict.caseId).toBeNull();
});

test('a completed switch stands, and only a withdrawal that was asked of it can be closed', () => {
  completed().given.when(closure).thenRefused(NOT_OPEN);
  const closed = completed()
    .send('GNW', '2027-03-03')
    .given.when(closure)
    .thenCases([{ stage: 'completed' }]);
  expect(closed.effects('history')).toEqual([]);
});

// RS-010: a GNT of Monday 1 March is owed a GAN, a GTN or a GNW by the end of Wednesday.
test('closing a switch does not excuse the answer that was overdue', () => {
  requested()
    .given.when(closureOf('SW-1', nz('2027-03-04')))
    .thenCases([{ stage: 'withdrawn', deadlines: Array(3).fill({ status: 'breached', unmet: true }) }]);
});
