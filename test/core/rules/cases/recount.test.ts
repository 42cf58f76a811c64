import { describe, expect, test } from 'vitest';
import { changedDays, recountEntries, rejudge } from '../../../../rules/core/cases/recount.ts';
import { switchCircumstances } from '../../../../rules/nz-gas/switch/recount.ts';
import { nz } from '../../../support/rules/clock.ts';
import { aMarket, declared } from '../../../support/rules/market.ts';
import { accepted, anIcp, requested } from '../../../support/rules/scenario.ts';

const PLAIN = aMarket();
const off = (...days) => aMarket({ calendarDays: days.map((day) => declared(`2027-03-${day}`, false)) });

/** The latest deadline of a type, as a calendar change at some time leaves it. */
function recounted(
  icp,
  type,
  refData,
  at,
  deadline = icp.case.deadlines.findLast((each) => each.type === type),
) {
  return rejudge(
    deadline,
    refData,
    nz(at),
    switchCircumstances(icp.record.switches.at(-1), deadline, refData),
  );
}

test('only a declaration that turns a day is a change', () => {
  const sunday = aMarket({ calendarDays: [declared('2027-03-07', false)] });

  expect(changedDays(PLAIN, sunday)).toEqual([]);
  expect(changedDays(off('03'), off('03', '04'))).toEqual([declared('2027-03-04', false)]);
  expect(changedDays(off('03'), PLAIN)).toMatchObject([{ date: '2027-03-03', businessDay: true }]);
});

// The GNT of Monday 1 March makes the first response due on Wednesday the 3rd, and a GTN on Monday the 15th.
describe('a holiday declared afterwards', () => {
  test.each([
    ['04', ['03'], { status: 'met', dueDate: '2027-03-04', daysLate: 0 }],
    ['09', ['03'], { status: 'breached', dueDate: '2027-03-04', daysLate: 3 }],
    ['09', ['05', '08'], { status: 'breached', dueDate: '2027-03-03', daysLate: 2 }],
    ['09', ['10'], { status: 'breached', dueDate: '2027-03-03', daysLate: 4 }],
  ])('judges a GAN of day %s again, with %s off', (day, days, expected) => {
    const icp = requested().send('GAN', `2027-03-${day}`);

    expect(recounted(icp, 'GAN', off(...days), '2027-03-12')).toMatchObject(expected);
  });

  test('sets an unanswered deadline running again only if its new time is still ahead', () => {
    const icp = requested().waitUntil('2027-03-04');

    expect(recounted(icp, 'GAN', off('03'), '2027-03-04 23:59')).toMatchObject({
      status: 'running',
      dueAt: nz('2027-03-05 00:00'),
    });
    expect(recounted(icp, 'GAN', off('03'), '2027-03-05 00:00')).toMatchObject({
      status: 'breached',
      dueDate: '2027-03-04',
    });
  });

  test('suspends a GTA whose withdrawal now came in time, or drops it if that was accepted', () => {
    const icp = accepted().waitUntil('2027-03-16').send('GNW', '2027-03-16');

    expect(recounted(icp, 'GTA', off('15'), '2027-03-19')).toMatchObject({
      status: 'running',
      suspended: true,
    });
    expect(recounted(icp.send('GAW', '2027-03-18'), 'GTA', off('15'), '2027-03-19').status).toBe('dropped');
  });

  test('lifts an AND whose date is now within ten business days, and counts an NTD’s days again', () => {
    const slow = requested().send('GAN', '2027-03-02', { expectedSwitchDate: '2027-03-16' });
    const backdated = anIcp().send('GNT', '2027-03-05', { requestedSwitchDate: '2027-03-02' });

    expect(recounted(slow, 'AND', off('10'), '2027-03-12')).toMatchObject({ status: 'met', daysLate: 0 });
    expect(recounted(backdated, 'NTD', off('03'), '2027-03-12')).toMatchObject({
      status: 'breached',
      daysLate: 2,
      threshold: 2,
    });
  });

  test('is named on the timeline', () => {
    const icp = requested().send('GAN', '2027-03-04');
    const lifted = recounted(icp, 'GAN', off('03'), '2027-03-12');

    expect(
      recountEntries(icp.case.deadlines[0], lifted, changedDays(PLAIN, off('03')), nz('2027-03-12')),
    ).toMatchObject([
      {
        type: 'breachCleared',
        at: nz('2027-03-12'),
        summary:
          'GAN breach by RETA lifted: 2027-03-03 is no longer a business day (Declared); the due date is 2027-03-04, not 2027-03-03',
      },
    ]);
  });
});

describe('taking a declaration back', () => {
  test('restores a breach that it had lifted', () => {
    const icp = requested().send('GAN', '2027-03-04');
    const lifted = recounted(icp, 'GAN', off('03'), '2027-03-12');

    expect(recounted(icp, 'GAN', PLAIN, '2027-03-13', lifted)).toMatchObject({
      status: 'breached',
      dueDate: '2027-03-03',
      daysLate: 1,
    });
  });

  test('does not put in breach a party that relied on it', () => {
    const icp = requested({ refData: { calendarDays: off('03').calendarDays } }).send(
      'GAN',
      '2027-03-04 15:00',
    );
    const [met] = icp.case.deadlines;
    const metOnceReopened = { ...met, liftedAt: nz('2027-03-04 09:00') };

    expect(recounted(icp, 'GAN', PLAIN, '2027-03-13')).toBe(met);
    expect(recounted(icp, 'GAN', PLAIN, '2027-03-13', metOnceReopened)).toBe(metOnceReopened);
  });
});
