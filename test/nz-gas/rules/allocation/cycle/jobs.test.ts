import { expect, test } from 'vitest';
import { isOpenFailure } from '../../../../../rules/core/runs/succession.ts';
import { dueJobs } from '../../../../../rules/nz-gas/allocation/cycle/due.ts';
import { ALLOCATION_RUNS } from '../../../../../schemas/nz-gas/allocation/runs.ts';
import { nz } from '../../../../support/rules/clock.ts';
import { aJob } from '../support/jobs.ts';
import { aMarket } from '../support/market.ts';

const failed = aJob('initial', '2025-08-07 11:55', { status: 'failed' });

test.each([
  ['a retry', { task: 'initial', status: 'running' }, false],
  ['a later stage that is published', { task: 'interim' }, false],
  ['a later stage that is held', { task: 'interim', status: 'held' }, true],
  ['a report', { task: 'GAR080' }, true],
  ['another month’s run', { task: 'initial', period: '2025-08' }, true],
])('whether a failed run still needs attention after %s', (_, later, expected) => {
  expect(
    isOpenFailure(ALLOCATION_RUNS, failed, [failed, aJob(later.task, '2025-09-01', { id: 2, ...later })]),
  ).toBe(expected);
});

test.each([
  ['cancelled', '2025-08-07 11:00', 1],
  ['cancelled', '2025-08-07 12:30', 0],
  ['held', null, 0],
])('a stage triggered early and %s (%s) is run by the timetable %d times', (status, endedAt, times) => {
  const early = aJob('initial', '2025-08-05', {
    requestedBy: 'operator',
    status,
    endedAt: endedAt && nz(endedAt),
  });
  const start = nz('2025-08-01');
  const books = {
    refData: aMarket(),
    start,
    cycles: [{ period: '2025-07', owedFrom: start }],
    jobs: [early],
    lodged: [],
  };
  expect(dueJobs(books, nz('2025-08-07 13:00')).filter(({ task }) => task === 'initial')).toHaveLength(times);
});
