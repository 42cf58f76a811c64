import { afterEach, describe, expect, test, vi } from 'vitest';
import { addDays, holdsOn, instantOf, isWeekend, localTime } from '../../../../rules/core/time/dates.ts';
import { nz, plusDays } from '../../../support/rules/clock.ts';

afterEach(() => vi.unstubAllEnvs());

// Santiago's clocks skip midnight itself, and Lord Howe's move by half an hour.
const HOSTS = ['UTC', 'Pacific/Auckland', 'America/Los_Angeles', 'America/Santiago', 'Australia/Lord_Howe'];

describe.each(HOSTS)('on a host in %s', (zone) => {
  test('every day of a year starts and ends on the same instants', () => {
    vi.stubEnv('TZ', zone);

    for (let index = 0; index < 365; index += 1) {
      const date = plusDays('2027-01-01', index);
      const midnight = nz(`${date} 00:00`);

      expect(instantOf(date, '00:00', 'Pacific/Auckland')).toEqual(midnight);
      expect(localTime(midnight, 'Pacific/Auckland')).toEqual({ date, time: '00:00:00' });
      expect(localTime(new Date(midnight - 1), 'Pacific/Auckland')).toEqual({
        date: addDays(date, -1),
        time: '23:59:59',
      });
      // The year starts on a Friday.
      expect(isWeekend(date)).toBe([1, 2].includes(index % 7));
    }
  });
});

test('a period takes in both its ends, and an end left out is open', () => {
  const period = { from: '2027-03-02', to: '2027-03-03' };
  const dates = ['2027-03-01', '2027-03-02', '2027-03-03', '2027-03-04'];

  expect(dates.map((date) => holdsOn(period, date))).toEqual([false, true, true, false]);
  expect(holdsOn({}, '1901-01-01')).toBe(true);
});
