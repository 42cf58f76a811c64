import { describe, expect, test } from 'vitest';
import { repeatOf } from '../../../../../rules/core/runs/succession.ts';
import { triggerFaults } from '../../../../../rules/nz-gas/allocation/cycle/triggers.ts';
import { earlierRuns, finalisedSince } from '../../../../../rules/nz-gas/allocation/history.ts';
import { nz } from '../../../../support/rules/clock.ts';
import { faultsIn } from '../../../../support/rules/faults.ts';
import { aJob } from '../support/jobs.ts';

const trigger = (task, changes = {}) => ({
  task,
  period: '2025-07',
  options: {},
  reason: null,
  ...changes,
});
const initial = aJob('initial', '2025-08-07');

describe('a trigger', () => {
  const rerun = { ...initial, id: 2, reason: 'Corrected' };

  test.each(['running', 'published'])('that is repeated gives the run that is %s', (status) => {
    expect(repeatOf(trigger('initial'), [{ ...initial, status }])).toMatchObject({ id: 1 });
  });

  test('is new for another stage, and after a failure', () => {
    expect(repeatOf(trigger('interim'), [initial])).toBeUndefined();
    expect(repeatOf(trigger('initial'), [{ ...initial, status: 'failed' }])).toBeUndefined();
  });

  test('for a re-run is known by its reason', () => {
    const jobs = [initial, rerun, { ...rerun, id: 3, reason: 'Again' }];

    expect(repeatOf(trigger('initial', { reason: 'Corrected' }), jobs)).toBe(rerun);
    expect(repeatOf(trigger('initial', { reason: 'Once more' }), jobs)).toBeUndefined();
  });

  test('for a special allocation is known by the stage that it replaces', () => {
    const special = aJob('special', '2025-12-01', { options: { replaces: 'interim' } });

    expect(repeatOf(trigger('special', { options: { replaces: 'interim' } }), [special])).toBe(special);
    expect(repeatOf(trigger('special', { options: { replaces: 'final' } }), [special])).toBeUndefined();
  });

  test('is refused until the month has ended in New Zealand', () => {
    expect(faultsIn(triggerFaults(trigger('initial'), [], nz('2025-07-31 23:59')))).toEqual(['402 period']);
    expect(triggerFaults(trigger('final'), [], nz('2025-08-01 00:00'))).toEqual([]);
  });
});

describe('a special allocation', () => {
  const refusal = (jobs, now) => faultsIn(triggerFaults(trigger('special'), jobs, nz(now)));

  test('needs a published allocation before it', () => {
    const others = [
      { ...initial, status: 'failed' },
      { ...initial, status: 'running' },
      aJob('GAR050', '2025-08-07'),
    ];

    expect(refusal(others, '2025-09-01')).toEqual(['420 period']);
    expect(refusal([initial], '2025-09-01')).toEqual([]);
  });

  test('is allowed for 12 months from the first final', () => {
    const jobs = [
      initial,
      aJob('final', '2026-08-24 08:00'),
      aJob('final', '2026-12-01', { reason: 'Again' }),
    ];

    expect(refusal(jobs, '2027-08-24 08:00')).toEqual([]);
    expect(refusal(jobs, '2027-08-24 08:01')).toEqual(['420 period']);
  });
});

describe('of the published runs', () => {
  const published = (...runs) =>
    runs.map(([period, stage, replaces = null, publishedAt = '2026-01-01'], index) => ({
      id: index + 1,
      period,
      stage,
      replaces,
      publishedAt,
    }));
  const ids = (runs) => runs.map(({ id }) => id);

  test('reports take the most recent of each of the 11 or 23 months before', () => {
    const months = ['2023-07', '2023-08', '2024-07', '2024-08', '2025-06', '2025-07', '2025-08'];
    const runs = published(...months.map((month) => [month, 'initial']), ['2025-06', 'interim']);
    const { year, twoYears } = earlierRuns(runs, '2025-07');

    expect([ids(year), ids(twoYears)]).toEqual([
      [4, 8],
      [2, 3, 4, 8],
    ]);
  });

  test('a special allocation stands in for the stage that it replaces', () => {
    const runs = published(['2025-07', 'initial'], ['2025-07', 'special', 'initial'], ['2025-07', 'special']);

    expect(earlierRuns(runs, '2025-07')).toMatchObject({ initial: { id: 2 }, last: { id: 3 } });
  });

  test('GAR050 takes the months whose final is recent enough', () => {
    const runs = published(
      ['2023-05', 'final', null, '2024-06-24'],
      ['2024-05', 'initial'],
      ['2024-05', 'final'],
      ['2024-05', 'special', 'final'],
      ['2025-05', 'interim'],
    );

    expect(finalisedSince(runs, nz('2025-01-01'))).toMatchObject([{ initial: { id: 2 }, final: { id: 4 } }]);
  });
});
