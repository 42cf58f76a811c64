import { expect, test } from 'vitest';
import { caseOf } from '../../../../rules/core/service-request/case.ts';
import { aDesk, anOrder, july } from './desk.ts';

const serviceLevels = [{ provider: 'NETA', response: { hours: 4 }, completion: { businessDays: 3 } }];

// WA cl 105(5), 107, 119 and 127.
test.each([
  ['AML', '6', '07-06', '07-08', '07-12'],
  ['DSD', '9 23:59', '07-09', '07-13', '07-15'],
  ['MRM', '10', '07-10', '07-14', '07-16'],
  ['RML', '6', '07-06', '07-08', '07-12'],
  ['AML', '6', '07-15', '07-15', '07-19'],
  ['AML', '6', '07-17', '07-19', '07-21'],
  ['SDR', '6', '07-07', '07-13', '07-20'],
  ['SDR', '6', '08-03', '08-03', '08-10'],
])(
  'a WA %s lodged on July %s for %s is to be done by %s and reported by %s',
  (job, lodged, wanted, work, report) => {
    const desk = aDesk({ status: job === 'RML' ? 'Decommissioned' : 'Commissioned' }).at(lodged);
    const close = (day) => new Date(`2027-${day}T17:00+08:00`);

    expect(desk.order(job, { preferredDate: `2027-${wanted}` })).toEqual([]);
    expect(desk.due()).toEqual({ work: close(work), report: close(report) });
  },
);

test.each([
  ['08', undefined, '12 16:59', 'met', 'met'],
  ['08', undefined, '12 17:00', 'met', 'breached'],
  ['06', undefined, '9', 'met', 'breached'],
  ['08', '16:59:00+08:00', '9', 'met', 'met'],
  ['08', '19:00:00+10:00', '9', 'breached', 'met'],
  ['09', undefined, '13 16:59', 'breached', 'met'],
  ['09', undefined, '14', 'breached', 'breached'],
])(
  'work of July %s at %s, reported on July %s, is %s and its report %s',
  (day, completedTime, reported, work, report) => {
    const desk = anOrder('DSD').at(reported);

    expect(desk.complete('21-78', { completedOn: `2027-07-${day}`, completedTime })).toEqual([]);
    expect(desk.duties()).toEqual({ work, report });
  },
);

test('unreported work is not a breach until the time to report it has gone', () => {
  const desk = anOrder('DSD');

  expect(desk.at('8 16:59').duties()).toEqual({ work: 'running', report: 'running' });
  expect(desk.at('8 17:00').duties()).toEqual({ work: 'suspended', report: 'running' });
  expect(desk.at('12 17:00').duties()).toEqual({ work: 'breached', report: 'breached' });
  expect(desk.stage()).toBe('sent');
});

test.each([
  ['08', 'met'],
  ['09', 'breached'],
])('a visit with no access on July %s leaves the work %s', (day, work) => {
  const desk = anOrder('DSD').at('9');

  desk.fail('70-30', { attemptedOn: `2027-07-${day}` });

  expect(desk.duties()).toEqual({ work, report: 'met' });
});

test.each([
  ['8 16:59', 'dropped'],
  ['8 17:00', 'breached'],
])('a cancellation on July %s leaves the work %s', (asked, work) => {
  const desk = anOrder('DSD');

  desk.at(asked).cancel();
  desk.at('9').close('74-98');

  expect(desk.duties()).toEqual({ work, report: 'dropped' });
});

test('a cancellation excuses the work only until it is refused', () => {
  const desk = anOrder('DSD');
  desk.cancel();

  expect(desk.at('13').duties()).toEqual({ work: 'suspended', report: 'breached' });
  desk.reject('3675');
  expect(desk.duties().work).toBe('breached');
});

test.each([
  ['sa', 'DSD'],
  ['wa', 'MRT'],
])('with no service level, %s %s has no deadline and shows as stuck', (region, job) => {
  expect(caseOf(anOrder(job, { region }).request())).toMatchObject({
    deadlines: [],
    stall: expect.stringContaining('no service level'),
  });
});

test.each([
  ['6 13:59', '9 23:59', 'met'],
  ['6 14:00', '10 00:00', 'breached'],
])(
  'an SA order accepted on July %s and closed on July %s has its service level %s',
  (accepted, closed, status) => {
    const desk = anOrder('DSD', { region: 'sa', lists: { serviceLevels } });

    desk.at(accepted).respond('Initial');
    expect(desk.at(closed).duties().completion).toBe(status === 'met' ? 'running' : 'breached');
    desk.complete('21-78');

    expect(desk.duties()).toEqual({ response: status, completion: status });
  },
);

test('a service level runs from the appointment, and gives way to WA’s procedures', () => {
  const booked = (region) =>
    anOrder('DSD', { region, lists: { serviceLevels } }, { preferredDate: '2027-07-12' });

  expect(booked('sa').due()).toEqual({ response: july('6 14:00', 'sa'), completion: july('16 00:00', 'sa') });
  expect(booked('wa').due()).toEqual({
    response: july('6 14:00'),
    work: july('12 17:00'),
    report: july('14 17:00'),
  });
});

test.each([
  ['7 13:59', 'met'],
  ['7 14:00', 'breached'],
])('a cancellation answered on July %s is %s', (answered, cancellation) => {
  const desk = anOrder('DSD', { region: 'sa', lists: { serviceLevels } });
  desk.respond('Initial');

  desk.at('7').cancel();
  desk.at(answered).close('74-98');

  expect(desk.duties()).toEqual({ response: 'met', completion: 'dropped', cancellation });
});
