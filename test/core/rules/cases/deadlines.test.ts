import { describe, expect, test } from 'vitest';
import {
  breachIfDue,
  daysOverdue,
  endDeadline,
  recount,
  startDeadline,
  suspend,
  withDeadlines,
} from '../../../../rules/core/cases/deadlines.ts';
import { standingOf } from '../../../../rules/core/cases/standing.ts';
import { deadlineEntries } from '../../../../rules/core/cases/timeline.ts';
import { viewOfDeadline } from '../../../../rules/core/cases/views.ts';
import { nz } from '../../../support/rules/clock.ts';
import { declared, WITHOUT_EASTER_2002 } from '../../../support/rules/market.ts';
import { accepted, completed } from '../../../support/rules/scenario.ts';

const PLAIN = { calendarDays: [] };
const TUESDAY_OFF = { calendarDays: [declared('2027-03-02', false)] };

function twoDaysFrom(from, refData = PLAIN, threshold = null) {
  const term = { rule: 'withinBusinessDays', calendar: 'nz', from, businessDays: 2 };
  return withDeadlines([], startDeadline({ type: 'GAN', owedBy: 'RETA', threshold, term }, refData))[0];
}

const dueWednesday = twoDaysFrom('2027-03-01');
const missed = breachIfDue(dueWednesday, nz('2027-03-04 00:00'));

describe('a deadline', () => {
  test('runs to the last millisecond of its day', () => {
    expect(breachIfDue(dueWednesday, nz('2027-03-03 23:59:59.999'))).toBe(dueWednesday);
    expect(missed).toMatchObject({ status: 'breached', settledAt: null });
  });

  test('is breached by a late message though no timer has fired', () => {
    const settled = endDeadline(dueWednesday, nz('2027-03-04 00:00'), 'met', PLAIN);

    expect(settled).toMatchObject({ status: 'breached', daysLate: 1 });
  });

  test('loses its breach to a message that had come in time', () => {
    expect(endDeadline(missed, nz('2027-03-03 23:59'), 'met', PLAIN)).toMatchObject({
      status: 'met',
      daysLate: 0,
    });
    expect(suspend(missed, nz('2027-03-03 23:59'))).toMatchObject({ status: 'running', suspended: true });
  });

  test('follows a calendar change only while it runs', () => {
    const met = endDeadline(dueWednesday, nz('2027-03-01'), 'met', PLAIN);

    expect(recount(dueWednesday, TUESDAY_OFF)).toMatchObject({
      dueDate: '2027-03-04',
      dueAt: nz('2027-03-05 00:00'),
    });
    expect(recount(dueWednesday, PLAIN)).toBe(dueWednesday);
    expect(recount(met, TUESDAY_OFF)).toBe(met);
    expect(recount(missed, TUESDAY_OFF)).toBe(missed);
  });
});

describe('days overdue', () => {
  test.each([
    ['2002-04-02', '2002-04-19', 11],
    ['2002-03-23', '2002-04-02', 4],
    ['2002-03-22', '2002-03-28', 2],
  ])('for a notice of %s answered on %s stay at %i', (from, arrival, days) => {
    const settled = endDeadline(
      twoDaysFrom(from, WITHOUT_EASTER_2002),
      nz(arrival),
      'met',
      WITHOUT_EASTER_2002,
    );

    expect(daysOverdue(settled, nz('2002-12-02'), WITHOUT_EASTER_2002)).toBe(days);
  });

  test.each([
    ['2002-04-05', 8, WITHOUT_EASTER_2002],
    ['2002-03-30', 3, WITHOUT_EASTER_2002],
    ['2002-04-05', 6, PLAIN],
  ])('for a notice of 22 March 2002 still unanswered on %s are %i', (today, days, refData) => {
    const breached = breachIfDue(twoDaysFrom('2002-03-22', refData), nz(today));

    expect(daysOverdue(breached, nz(today), refData)).toBe(days);
  });

  test('count a Saturday arrival as Monday’s, but a Saturday "today" as no day', () => {
    const saturday = nz('2027-03-06');
    const breached = breachIfDue(twoDaysFrom('2027-03-03'), saturday);

    expect(daysOverdue(breached, saturday, PLAIN)).toBe(0);
    expect(endDeadline(breached, saturday, 'met', PLAIN).daysLate).toBe(1);
  });

  test('never make an exception of a breach under a threshold of zero', () => {
    const saturday = nz('2027-03-06');
    const breached = breachIfDue(twoDaysFrom('2027-03-03', PLAIN, 0), saturday);

    expect(viewOfDeadline(breached, saturday, PLAIN).withinThreshold).toBe(false);
  });
});

describe('the timeline', () => {
  const later = nz('2027-03-10');

  test('dates a breach by its deadline, and records it once', () => {
    expect(deadlineEntries([dueWednesday], [missed], later)).toMatchObject([
      { type: 'breach', at: nz('2027-03-04 00:00'), actor: null },
    ]);
    expect(deadlineEntries([missed], [endDeadline(missed, later, 'met', PLAIN)], later)).toEqual([]);
  });

  test('records a cleared breach and a moved deadline', () => {
    const cleared = endDeadline(missed, nz('2027-03-03'), 'met', PLAIN);

    expect(deadlineEntries([missed], [cleared], later)).toMatchObject([{ type: 'breachCleared' }]);
    expect(deadlineEntries([dueWednesday], [recount(dueWednesday, TUESDAY_OFF)], later)).toMatchObject([
      { type: 'deadlineMoved', at: later, summary: expect.stringContaining('2027-03-03 to 2027-03-04') },
    ]);
  });
});

test('a workflow is told of open cases only, with the deadlines that can still be missed', () => {
  const cases = [completed().case, accepted().send('GNW', '2027-03-03').case];
  const timers = [{ type: 'GAW', dueAt: nz('2027-03-11 00:00').getTime() }];

  expect(standingOf(cases, 5)).toEqual({
    cases: [{ caseId: 'SW-1', stage: 'withdrawalRequested', timers }],
    clockOffsetMs: 5,
  });
});
