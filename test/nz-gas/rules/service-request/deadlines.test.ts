import { describe, expect, test } from 'vitest';
import { deskOf, FAULT, FIELD_JOB, march } from './desk.ts';

const DONE = { closureCode: 'NWF' };
const WHY = { additionalInformation: 'As discussed' };
const HOURS = { response: { hours: 0.5 }, completion: { hours: 4 } };
const DAYS = { response: { businessDays: 1 }, completion: { businessDays: 5 } };

describe.each([FAULT, FIELD_JOB])('EIEP$name, raised at 09:00 on Monday 1 March', (protocol) => {
  describe.each([
    ['hours', HOURS, ['1 09:29:59', '1 09:30'], ['1 12:59:59', '1 13:00']],
    ['business days', DAYS, ['2 23:59:59', '3 00:00'], ['8 23:59:59', '9 00:00']],
  ])(
    'under a service level in %s',
    (_unit, level, [lastToAnswer, lateToAnswer], [lastToClose, lateToClose]) => {
      const raised = (...statuses) => deskOf(protocol, [level]).reach(...statuses);

      test('is answered and closed at the last moment', () => {
        const job = raised();
        job.at(lastToAnswer).report('AC');
        job.at(lastToClose).report('CM', DONE);
        expect(job.duties()).toEqual({ response: 'met', completion: 'met' });
      });

      test('is in breach a second later, whatever time the update claims', () => {
        const job = raised('RC');
        expect(job.at(lateToAnswer).duties()).toEqual({ response: 'breached', completion: 'running' });
        job.report('AC');
        job.at(lateToClose).report('CM', { ...DONE, statusDate: '2027-03-01', statusTime: '09:10:00' });
        expect([job.stage(), job.duties()]).toEqual([
          'completed',
          { response: 'breached', completion: 'breached' },
        ]);
      });

      test.each([
        ['RJ', { closureCode: 'R1' }, 'dropped'],
        ['CM', { closureCode: 'NAC' }, 'met'],
      ])('owes nothing after %s with %j', (status, fields, completion) => {
        const job = raised();
        job.report(status, fields);
        expect(job.at('31 09:00').duties()).toEqual({ response: 'met', completion });
      });

      test.each([
        [lastToAnswer, 'met'],
        [lateToClose, 'breached'],
      ])('has its cancellation answered on %s, which is %s, and excuses the work', (when, cancellation) => {
        const job = raised('AC');
        job.cancel();
        job.at(when).report('CN', WHY);
        expect(job.duties()).toEqual({ response: 'met', completion: 'dropped', cancellation });
      });

      test('is held to its first deadline when its cancellation is refused', () => {
        const job = raised('AC');
        job.cancel();
        job.report('RJ', WHY);
        expect(job.at(lateToClose).duties()).toEqual({
          response: 'met',
          completion: 'breached',
          cancellation: 'met',
        });
      });

      test('is not excused by a cancellation that comes after the deadline', () => {
        const job = raised('AC').at(lateToClose);
        job.cancel();
        job.report('CN', WHY);
        expect(job.duties().completion).toBe('breached');
      });
    },
  );

  test('counts from Monday when raised on a Saturday, and skips Easter', () => {
    const job = deskOf(protocol, [DAYS]).at('20 10:00').reach();
    // From Monday the 22nd: 23, 24, 25, then 30 and 31.
    expect([job.due('response'), job.due('completion')]).toEqual([march('24 00:00'), march('31 24:00')]);
  });

  test('has no deadline without a service level', () => {
    expect(
      deskOf(protocol, [{ requester: 'RETB', ...HOURS }])
        .reach()
        .duties(),
    ).toEqual({});
  });
});

describe('the required dates of a field job', () => {
  const WINDOW = {
    startDate: '2027-03-03',
    startTime: '10:00:00',
    endDate: '2027-03-03',
    endTime: '12:30:15',
  };
  function booked(fields, warnings = []) {
    const job = deskOf(FIELD_JOB, [HOURS]);
    expect([job.ask(fields), job.report('AC')]).toEqual([warnings, []]);
    return job;
  }

  test('are met by being on site and closing in time', () => {
    const job = booked(WINDOW);
    job.at('3 09:59:59').report('OS');
    job.at('3 12:30:14').report('CM', DONE);
    expect(job.duties()).toEqual({ response: 'met', start: 'met', completion: 'met' });
  });

  test('are missed by a crew that has only been dispatched', () => {
    const job = booked(WINDOW);
    job.at('3 09:00').report('DS');
    expect(job.at('3 10:00').duties()).toEqual({ response: 'met', start: 'breached', completion: 'running' });
    expect(job.at('3 12:30:15').duties().completion).toBe('breached');
  });

  test('allow the whole day when they have no time', () => {
    const job = booked({ startDate: '2027-03-01', endDate: '2027-03-06' });
    expect([job.due('start'), job.due('completion')]).toEqual([march('2 00:00'), march('7 00:00')]);
  });

  test('start the service level’s time to complete when there is no end', () => {
    expect(booked({ startDate: '2027-03-03', startTime: '10:00:00' }).due('completion')).toEqual(
      march('3 14:00'),
    );
  });

  test('give way to the service level when they have passed', () => {
    const past = { startDate: '2027-02-28', endDate: '2027-03-01', endTime: '09:00:00' };
    const job = booked(past, ['703 startDate', '703 endDate']);
    expect([job.due('start'), job.due('completion')]).toEqual([undefined, march('1 13:00')]);
  });
});

test.each([
  [{}, 'RETA', '1 13:00'],
  [{ priority: '1' }, 'RETA', '1 12:00'],
  [{ priority: '1', jobType: 'REC' }, 'RETA', '1 11:00'],
  [{ priority: '1', jobType: 'REC' }, 'RETB', '1 10:00'],
])('the closest service level for %j from %s ends at %s', (fields, requester, due) => {
  const job = deskOf(FIELD_JOB, [
    { requester: 'RETB', completion: { hours: 1 } },
    { jobType: 'REC', completion: { hours: 2 } },
    { priority: '1', completion: { hours: 3 } },
    { from: '2027-03-01', completion: { hours: 4 } },
    { from: '2027-03-02', completion: { hours: 5 } },
    { protocol: 'fault', completion: { hours: 6 } },
    { response: { hours: 0.25 }, completion: { hours: 7 } },
  ]);
  job.ask(fields, requester);
  expect([job.due('response'), job.due('completion')]).toEqual([march('1 09:15'), march(due)]);
});
