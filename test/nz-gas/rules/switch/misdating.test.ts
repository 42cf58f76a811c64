import { describe, expect, test } from 'vitest';
import { aMove } from '../../../support/rules/messages.ts';
import { anIcp, requested } from '../../../support/rules/scenario.ts';

const requesting = (requestedSwitchDate, setting) =>
  anIcp(setting).send('GNT', '2027-03-08', { requestedSwitchDate });
const limited = (limits) => ({ refData: { switchLimits: [{ from: '2027-01-01', ...limits }] } });

describe('NTD, for a GNT received on Monday 8 March', () => {
  test.each([
    ['2027-03-07', 1, true],
    ['2027-03-01', 5, true],
    ['2027-02-28', 6, false],
  ])('that requests %s is %i days overdue, and an exception: %s', (date, daysOverdue, withinThreshold) => {
    const icp = requesting(date).waitUntil('2027-06-01');

    expect(icp.deadline('NTD')).toMatchObject({
      status: 'breached',
      owedBy: 'RETB',
      dueDate: '2027-03-08',
      daysOverdue,
      withinThreshold,
    });
    expect(icp.case.waitingOn).toEqual(['RETA']);
  });

  test('is not raised for that day, a later one, or a backdated move', () => {
    expect(requesting('2027-03-08').breaches).toEqual([]);
    expect(requesting('2027-03-09').breaches).toEqual([]);
    expect(anIcp().send('GNT', '2027-03-08', aMove('2027-02-01')).breaches).toEqual([]);
  });

  test('is no exception in the same month of another year, or once the exception is withdrawn', () => {
    const strict = limited({ backdatingWithinMonthExcepted: false });

    expect(requesting('2026-03-20').deadline('NTD').withinThreshold).toBe(false);
    expect(requesting('2027-03-05', strict).deadline('NTD').withinThreshold).toBe(false);
  });
});

describe('AND', () => {
  const expecting = (icp, expectedSwitchDate) => icp.send('GAN', '2027-03-09', { expectedSwitchDate });

  test.each(['2027-03-12', '2027-03-22'])(
    'is not raised from the date requested to the tenth day: %s',
    (date) => {
      expect(expecting(requesting('2027-03-12'), date).breaches).toEqual([]);
    },
  );

  test.each([
    ['before the date requested', '2027-03-12', '2027-03-10', 2],
    ['past the tenth business day', undefined, '2027-03-23', 1],
    ['past it, over Easter', undefined, '2027-03-30', 4],
    ['past it, though that was the date requested', '2027-03-24', '2027-03-24', 2],
    ['a Friday, where the Saturday was requested', '2027-03-13', '2027-03-12', 1],
  ])('is raised for a date %s', (_, wanted, expected, daysOverdue) => {
    const icp = expecting(requesting(wanted), expected);

    expect(icp.case.stage).toBe('accepted');
    expect(icp.breaches).toEqual(['AND']);
    expect(icp.deadline('AND')).toMatchObject({
      owedBy: 'RETA',
      dueDate: '2027-03-09',
      daysOverdue,
      withinThreshold: false,
    });
  });

  test('follows a dated limit', () => {
    const icp = requesting(undefined, limited({ expectedSwitchDate: 3 }));

    expect(expecting(icp, '2027-03-12').breaches).toEqual(['AND']);
  });
});

describe('TND', () => {
  test('is raised for a switch before the date requested, which still completes', () => {
    const icp = requesting('2027-03-15').send('GTN', '2027-03-10', { switchDate: '2027-03-09' });

    expect(icp.deadline('TND')).toMatchObject({
      status: 'breached',
      owedBy: 'RETA',
      dueDate: '2027-03-10',
      daysOverdue: 4,
      withinThreshold: false,
    });
    expect(icp.case).toMatchObject({ stage: 'completed', open: false });
  });

  test('is not raised on the date requested, or where none was', () => {
    expect(requesting('2027-03-10').send('GTN', '2027-03-10').breaches).toEqual([]);
    expect(requested().send('GTN', '2027-03-02').breaches).toEqual([]);
  });
});
