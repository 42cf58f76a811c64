import { describe, expect, test } from 'vitest';
import {
  dueJobs,
  newCycle,
  timetabledMonths,
  timetableStart,
} from '../../../../../rules/nz-gas/allocation/cycle/due.ts';
import { timetableOf } from '../../../../../rules/nz-gas/allocation/cycle/timetable.ts';
import { nz, wallClock } from '../../../../support/rules/clock.ts';
import { declared } from '../../../../support/rules/market.ts';
import { aJob } from '../support/jobs.ts';
import { aMarket, participant } from '../support/market.ts';

const refData = aMarket();
const minuteOf = (instant) => wallClock(new Date(instant)).slice(0, 16);

describe('a calendar month’s timetable', () => {
  const listed = (month, calendarDays = []) =>
    timetableOf({ calendarDays }, month).map(
      ({ type, period, dueAt }) => `${minuteOf(dueAt)} ${type} ${period}`,
    );

  test('has the stages of three consumption periods, and the monthly reports', () => {
    expect(listed('2025-08')).toEqual([
      '2025-08-06 12:00 initialSubmission 2025-07',
      '2025-08-07 07:00 GAR050 2025-07',
      '2025-08-07 12:00 initialAllocation 2025-07',
      '2025-08-13 08:00 interimSubmission 2025-04',
      '2025-08-14 12:00 readingFrequency 2025-07',
      '2025-08-15 08:00 asBilled 2025-07',
      '2025-08-15 08:00 interimAllocation 2025-04',
      '2025-08-19 16:00 GAR080 2025-07',
      '2025-08-20 08:00 finalSubmission 2024-07',
      '2025-08-22 08:00 finalAllocation 2024-07',
      '2025-08-29 07:00 GAR100 2025-07',
    ]);
  });

  test('has October 2008’s interim in February 2009 and its final in November, as GAP030 says', () => {
    expect(listed('2009-02')).toContain('2009-02-17 08:00 interimAllocation 2008-10');
    expect(listed('2009-11')).toContain('2009-11-23 08:00 finalAllocation 2008-10');
  });

  test('opens with the annual factors in July', () => {
    expect(listed('2028-07')[0]).toBe('2028-07-03 07:00 GAR090 2028-06');
  });

  test('steps over holidays and declared days', () => {
    expect(listed('2026-01')[0]).toBe('2026-01-08 12:00 initialSubmission 2025-12');
    expect(listed('2025-08', [declared('2025-08-04', false)])[0]).toBe(
      '2025-08-07 12:00 initialSubmission 2025-07',
    );
  });
});

describe('the timetable', () => {
  const withAgentFrom = (from) =>
    aMarket({ participants: [participant('ALLA', { role: 'allocationAgent', from })] });

  test('starts with the first annual factor, or with the agent’s role if that is later', () => {
    const firstFactorAt = nz('2025-07-15');

    expect(timetableStart(refData, null)).toBeNull();
    expect(timetableStart(refData, firstFactorAt)).toEqual(firstFactorAt);
    expect(timetableStart(withAgentFrom('2025-01-01'), firstFactorAt)).toEqual(firstFactorAt);
    expect(timetableStart(withAgentFrom('2025-09-01'), firstFactorAt)).toEqual(nz('2025-09-01 00:00'));
  });

  test('takes each month that has ended and whose initial run comes after the start', () => {
    const months = (start, now) => timetabledMonths(refData, nz(start), nz(now));

    expect(months('2025-08-07 11:54', '2025-09-01 00:00')).toEqual(['2025-07', '2025-08']);
    expect(months('2025-08-07 11:54', '2025-08-31 23:59')).toEqual(['2025-07']);
    expect(months('2025-08-07 11:56', '2025-09-01 00:00')).toEqual(['2025-08']);
  });

  test('holds its own months to account from its start, and older ones only from when they are loaded', () => {
    const [start, now] = [nz('2025-08-01'), nz('2025-12-01')];

    expect(newCycle(refData, '2025-07', start, now).owedFrom).toEqual(start);
    expect(newCycle(refData, '2025-06', start, now).owedFrom).toEqual(now);
  });
});

describe('the jobs that are due', () => {
  const start = nz('2025-08-01');
  const cycle = (period, owedFrom = start) => ({ period, owedFrom });
  const due = (now, books = {}) =>
    dueJobs({ refData, start, cycles: [cycle('2025-07')], jobs: [], lodged: [], ...books }, nz(now));
  const named = (jobs) => jobs.map(({ task, period }) => `${task} ${period}`);
  const runsDue = (now, books) => named(due(now, books)).filter((name) => !name.startsWith('GAR'));

  test('include a run from five minutes before its hour', () => {
    expect(runsDue('2025-08-07 11:54')).toEqual([]);
    expect(runsDue('2025-08-07 11:55')).toEqual(['initial 2025-07']);
  });

  test('after downtime come in the order that they fell due', () => {
    const cycles = ['2025-08', '2025-07', '2025-05', '2024-08'].map((period) => cycle(period));

    expect(named(due('2025-09-30 07:00', { cycles }))).toEqual([
      'GAR050 2025-07',
      'initial 2025-07',
      'GAR080 2025-07',
      'GAR100 2025-07',
      'GAR050 2025-08',
      'initial 2025-08',
      'interim 2025-05',
      'GAR080 2025-08',
      'final 2024-08',
      'GAR100 2025-08',
    ]);
  });

  test('include the annual factors once a year', () => {
    expect(named(due('2026-09-01')).filter((name) => name.startsWith('GAR090'))).toEqual(['GAR090 2026-06']);
  });

  test('leave out what fell due before the month was owed, and every report until the timetable starts', () => {
    const cycles = [cycle('2025-07', nz('2025-09-01'))];

    expect(named(due('2025-12-01', { cycles, start: null }))).toEqual(['interim 2025-07']);
  });

  test.each(['running', 'published', 'failed'])(
    'leave out what the timetable asked for and is %s',
    (status) => {
      const jobs = ['GAR050', 'initial'].map((task) => aJob(task, '2025-08-07 11:55', { status }));

      expect(due('2025-08-08', { jobs })).toEqual([]);
    },
  );

  describe('after a stage was triggered early', () => {
    const early = aJob('initial', '2025-08-05', { id: 7, requestedBy: 'operator' });
    const sentAt = (at, period = '2025-07') => [{ period, receivedAt: nz(at) }];

    test.each([
      ['nothing has come since', [early], sentAt('2025-08-04')],
      ['a file came for another month', [early], sentAt('2025-08-06', '2025-06')],
      ['a file came after the run’s time', [early], sentAt('2025-08-07 11:56')],
      ['a later stage has been run', [early, { ...early, task: 'interim' }], sentAt('2025-08-06')],
    ])('leave it out if %s', (_, jobs, lodged) => {
      expect(runsDue('2025-08-08', { jobs, lodged })).toEqual([]);
    });

    test('include it again if a submission has come since', () => {
      expect(due('2025-08-08', { jobs: [early], lodged: sentAt('2025-08-06') }).at(-1)).toMatchObject({
        task: 'initial',
        reason: expect.stringContaining('run 7'),
      });
    });

    test('include it again if a submission has come since, and a later stage only failed', () => {
      const jobs = [early, { ...early, task: 'interim', status: 'failed' }];

      expect(runsDue('2025-08-08', { jobs, lodged: sentAt('2025-08-06') })).toEqual(['initial 2025-07']);
    });

    test('include it if that run failed', () => {
      expect(runsDue('2025-08-08', { jobs: [{ ...early, status: 'failed' }] })).toEqual(['initial 2025-07']);
    });
  });
});
