import { describe, expect, test } from 'vitest';
import { aMeter } from '../../../support/rules/messages.ts';
import { accepted, anIcp, completed, requested } from '../../../support/rules/scenario.ts';

const REJECT = { responseCode: 'R' };
const withdrawing = (setting) => accepted(setting).send('GNW', '2027-03-04', { by: 'RETA' });
const disputed = (setting) => completed(setting).send('GNC', '2027-03-05');

describe.each([
  { types: ['GAN', 'GTN', 'GNW'], given: requested, answer: 'GAN', by: 'RETA', due: '03', late: '04' },
  { types: ['GAN', 'GTN', 'GNW'], given: requested, answer: 'GTN', by: 'RETA', due: '03', late: '04' },
  { types: ['GAN', 'GTN', 'GNW'], given: requested, answer: 'GNW', by: 'RETA', due: '03', late: '04' },
  { types: ['GTA'], given: accepted, answer: 'GTN', by: 'RETA', due: '15', late: '16' },
  { types: ['GAW'], given: withdrawing, answer: 'GAW', by: 'RETB', due: '11', late: '12' },
  { types: ['GAC'], given: disputed, answer: 'GAC', by: 'RETA', due: '12', late: '13' },
])('$types, answered by a $answer', ({ types, given, answer, by, due, late }) => {
  const lastMoment = `2027-03-${due} 23:59:59.999`;
  const midnight = `2027-03-${late} 00:00`;
  const all = (expected) => types.map(() => expected);
  const deadlinesOf = (icp) => types.map((type) => icp.deadline(type));

  test('runs to the end of its day', () => {
    const icp = given().waitUntil(lastMoment);

    expect(deadlinesOf(icp)).toMatchObject(all({ status: 'running', owedBy: by, dueDate: `2027-03-${due}` }));
  });

  test('is met at the last moment, for good', () => {
    const icp = given().send(answer, lastMoment, { by }).waitUntil('2027-06-01');

    expect(deadlinesOf(icp)).toMatchObject(all({ status: 'met', daysOverdue: 0, withinThreshold: false }));
  });

  test('is breached at midnight, and the message is still owed', () => {
    const icp = given().waitUntil(midnight);

    expect(icp.breaches).toEqual(types);
    expect(icp.case).toMatchObject({ stage: given().case.stage, open: true, waitingOn: [by] });
  });

  test('stays breached by one day after an answer at midnight', () => {
    const icp = given().send(answer, midnight, { by }).waitUntil('2027-06-01');

    expect(deadlinesOf(icp)).toMatchObject(all({ status: 'breached', daysOverdue: 1 }));
  });
});

test('the new retailer’s GNW also meets the first response', () => {
  const icp = requested().send('GNW', '2027-03-02', { by: 'RETB' }).waitUntil('2027-03-05');

  expect(icp.breaches).toEqual([]);
});

test('a GTN 13 business days after a GNT, with no GAN, makes three breaches of 11 days and no GTA', () => {
  const meters = [aMeter({ lastActualReadingDate: '2002-04-01' })];
  const icp = anIcp({ since: '2001-01-01' }).send('GNT', '2002-04-02').send('GTN', '2002-04-19', { meters });

  expect(icp.deadlines.map(({ type, daysOverdue }) => `${type} ${daysOverdue}`)).toEqual([
    'GAN 11',
    'GTN 11',
    'GNW 11',
  ]);
});

describe('GTA', () => {
  test('is counted from the GNT, so a very late GAN starts it in breach', () => {
    const icp = requested().send('GAN', '2027-03-17');

    expect(icp.deadline('GTA')).toMatchObject({ dueDate: '2027-03-15', status: 'breached', daysOverdue: 2 });
  });

  const suspended = () => accepted().send('GNW', '2027-03-12');

  test('is not breached while a withdrawal is open', () => {
    const icp = suspended().waitUntil('2027-03-18');

    expect(icp.deadline('GTA')).toMatchObject({ status: 'running', suspended: true });
  });

  test('is dropped by an accepted withdrawal, even after its date', () => {
    const icp = suspended().send('GAW', '2027-03-18');

    expect(icp.deadline('GTA')).toMatchObject({ status: 'dropped', suspended: false, daysOverdue: 0 });
  });

  test('resumes with its first due date after a rejected withdrawal', () => {
    const inTime = suspended().send('GAW', '2027-03-15', REJECT);
    const tooLate = suspended().send('GAW', '2027-03-18', REJECT);

    expect(inTime.deadline('GTA')).toMatchObject({
      status: 'running',
      suspended: false,
      dueDate: '2027-03-15',
    });
    expect(inTime.waitUntil('2027-03-16').breaches).toEqual(['GTA']);
    expect(tooLate.deadline('GTA')).toMatchObject({ status: 'breached', daysOverdue: 3 });
  });

  test('missed before a GNW stays a breach, counted up to the GNW', () => {
    const icp = accepted().send('GNW', '2027-03-17', { by: 'RETA' });
    expect(icp.breaches).toEqual(['GTA']);
    expect(icp.case.waitingOn).toEqual(['RETB']);

    icp.send('GAW', '2027-03-22', { by: 'RETB' }).waitUntil('2027-06-01');

    expect(icp.deadline('GTA')).toMatchObject({ status: 'breached', daysOverdue: 2 });
  });
});

test('each withdrawal has a GAW deadline of its own', () => {
  const icp = completed()
    .send('GNW', '2027-03-03')
    .send('GAW', '2027-03-12', REJECT)
    .send('GNW', '2027-03-22');

  expect(icp.deadlines.filter(({ type }) => type === 'GAW')).toMatchObject([
    { dueDate: '2027-03-10', status: 'breached', daysOverdue: 2 },
    { dueDate: '2027-03-31', status: 'running' },
  ]);
});

test('an accepted withdrawal drops the GAC that was owed', () => {
  const icp = disputed().send('GNW', '2027-03-08').send('GAW', '2027-03-09');

  expect(icp.deadline('GAC').status).toBe('dropped');
  expect(icp.refusal('GAC', '2027-03-09')).toEqual(['345 icp']);
});

test.each([
  ['GAN', '2027-03-04', true, requested],
  ['GAN', '2027-03-05', false, requested],
  ['GTA', '2027-03-16', true, accepted],
  ['GTA', '2027-03-17', false, accepted],
  ['GAW', '2027-03-12', false, withdrawing],
  ['GAC', '2027-03-15', false, disputed],
])('a %s breach on %s is within its threshold: %s', (type, today, withinThreshold, given) => {
  expect(given().waitUntil(today).deadline(type)).toMatchObject({ status: 'breached', withinThreshold });
});

describe('dated limits', () => {
  const limits = (...switchLimits) => ({ refData: { switchLimits } });

  test.each([
    ['2027-03-01', '2027-03-03'],
    ['2027-03-02', '2027-03-05'],
    ['2027-03-09', '2027-03-10'],
  ])('give a GNT of %s until %s', (received, dueDate) => {
    const setting = limits(
      { from: '2027-03-09', firstResponse: 1 },
      { from: '2027-03-02', firstResponse: 3 },
    );

    expect(anIcp(setting).send('GNT', received).deadline('GAN').dueDate).toBe(dueDate);
  });

  test('apply to GTA as they stood at the GNT, not at the GAN', () => {
    const dueUnder = (from) => accepted(limits({ from, transferAfterAcceptance: 5 })).deadline('GTA').dueDate;

    expect(dueUnder('2027-03-01')).toBe('2027-03-08');
    expect(dueUnder('2027-03-02')).toBe('2027-03-15');
  });

  test('set the other terms and the thresholds', () => {
    const setting = limits({
      from: '2027-01-01',
      withdrawalResponse: 1,
      renegotiationResponse: 2,
      firstResponseThreshold: 3,
      transferThreshold: 0,
    });

    expect(withdrawing(setting).deadline('GAW').dueDate).toBe('2027-03-05');
    expect(disputed(setting).deadline('GAC').dueDate).toBe('2027-03-09');
    expect(requested(setting).waitUntil('2027-03-08').deadline('GAN').withinThreshold).toBe(true);
    expect(accepted(setting).waitUntil('2027-03-16').deadline('GTA').withinThreshold).toBe(false);
  });
});
