import { describe, expect, test } from 'vitest';
import { detailRows, summaryRows } from '../../../../rules/nz-gas/switch/compliance.ts';
import { nz } from '../../../support/rules/clock.ts';
import { aMarket } from '../../../support/rules/market.ts';
import { accepted, anIcp, requested } from '../../../support/rules/scenario.ts';

const TODAY = '2027-03-17';

function itemOf(scenario, type, changes = {}) {
  const { icp, switchType, noticeOn, deadlines } = scenario.waitUntil(TODAY).record.switches.at(-1);
  const deadline = deadlines.find((each) => each.type === type);
  const otherParty = deadline.owedBy === 'RETA' ? 'RETB' : 'RETA';
  return { icp, switchType, noticeOn, otherParty, deadline, ...changes };
}

/** The deadline of a GNT received on a day of March and never answered. */
const unanswered = (day, changes, type = 'GAN') =>
  itemOf(anIcp().send('GNT', `2027-03-${day}`), type, changes);
const rowsOf = (items, criteria = {}) => detailRows(items, criteria, nz(TODAY), aMarket());
const ages = (rows) =>
  rows.map(({ daysOverdue, daysTillDue }) => (daysOverdue ? `${daysOverdue} over` : `${daysTillDue} to go`));

describe('a PR-040 detail row', () => {
  test('of a late answer gives its dates, its days and its threshold flag', () => {
    const [row] = rowsOf([itemOf(requested().send('GAN', '2027-03-04 00:30'), 'GAN')]);

    expect(row).toEqual({
      switchType: 'S',
      breachType: 'GAN',
      defaultingParticipant: 'RETA',
      otherParticipant: 'RETB',
      icp: '0230994598FDDF1',
      sentDate: '2027-03-01',
      dueDate: '2027-03-03',
      completionDate: '2027-03-04',
      daysOverdue: 1,
      breachThreshold: 'Y',
    });
  });

  test.each([
    ['GTA', accepted(), { sentDate: '2027-03-01', daysOverdue: 2, completionDate: undefined }],
    ['GAW', accepted().send('GNW', '2027-03-09'), { sentDate: '2027-03-09', daysOverdue: 1 }],
    [
      'AND',
      requested().send('GAN', '2027-03-02', { expectedSwitchDate: '2027-03-18' }),
      { sentDate: '2027-03-01', dueDate: '2027-03-02', completionDate: '2027-03-02', daysOverdue: 3 },
    ],
  ])('of type %s is dated from the notice that it answers', (type, scenario, expected) => {
    expect(rowsOf([itemOf(scenario, type)])).toMatchObject([{ ...expected, breachThreshold: 'N' }]);
  });
});

describe('the detail report', () => {
  const spread = ['15', '10', '17', '01', '16', '12'].map((day) => unanswered(day));

  test('sorts one ICP’s rows by days overdue, then days till due, both falling', () => {
    expect(ages(rowsOf(spread))).toEqual(['10 over', '3 over', '1 over', '2 to go', '1 to go', '0 to go']);
  });

  test('sorts first by ICP, switch type, breach type and defaulting participant', () => {
    const owedByC = { deadline: { ...unanswered('01').deadline, owedBy: 'RETC' } };
    const items = [
      unanswered('01', { icp: 'B' }),
      unanswered('01', { icp: 'A', switchType: 'SM' }),
      unanswered('01', { icp: 'A' }, 'GTN'),
      unanswered('01', { icp: 'A', ...owedByC }),
      unanswered('12', { icp: 'A' }),
    ];

    const keys = rowsOf(items).map((row) =>
      [row.icp, row.switchType, row.breachType, row.defaultingParticipant].join(' '),
    );

    expect(keys).toEqual(['A S GAN RETA', 'A S GAN RETC', 'A S GTN RETA', 'A SM GAN RETA', 'B S GAN RETA']);
  });

  test('keeps those overdue by at least so many days, and those due within so many', () => {
    expect(ages(rowsOf(spread, { daysOverdue: 3, daysTillDue: 1 }))).toEqual([
      '10 over',
      '3 over',
      '1 to go',
      '0 to go',
    ]);
  });
});

describe('the summary report', () => {
  const row = (changes) => ({
    switchType: 'S',
    breachType: 'GAN',
    defaultingParticipant: 'RETA',
    otherParticipant: 'RETB',
    daysOverdue: 1,
    ...changes,
  });
  const overdue = (...days) => days.map((daysOverdue) => row({ daysOverdue }));
  const due = (...days) => days.map((daysTillDue) => row({ daysOverdue: undefined, daysTillDue }));
  const counts = ([only]) => [
    only.total,
    only.ageing1,
    only.ageing2,
    only.ageing3,
    only.ageing4,
    only.ageing5,
  ];

  test('counts a bound in its own bucket, and the rest after the last', () => {
    expect(counts(summaryRows(overdue(1, 2, 5, 6, 10, 10, 30, 31), [1, 5, 10, 30]))).toEqual([
      8, 1, 2, 3, 1, 1,
    ]);
    expect(counts(summaryRows(overdue(2, 3, 40), [2]))).toEqual([3, 1, 2, 0, 0, 0]);
  });

  test('counts days till due as negative', () => {
    expect(counts(summaryRows([...due(6, 5, 4, 1, 0), ...overdue(1)], [-5, 0]))).toEqual([6, 2, 3, 1, 0, 0]);
  });

  test('has a row for each switch type, breach type and pair of participants, in that order', () => {
    const details = [
      row({ switchType: 'SM' }),
      row({ breachType: 'GTN' }),
      row({ defaultingParticipant: 'RETC' }),
      row({ otherParticipant: 'RETC' }),
      row(),
      row(),
    ];

    expect(summaryRows(details, [1]).map((each) => Object.values(each).slice(0, 5).join(' '))).toEqual([
      'S GAN RETA RETB 2',
      'S GAN RETA RETC 1',
      'S GAN RETC RETB 1',
      'S GTN RETA RETB 1',
      'SM GAN RETA RETB 1',
    ]);
  });
});
