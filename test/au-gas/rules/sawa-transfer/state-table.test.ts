import { describe, expect, test } from 'vitest';
import { local } from '../../../support/rules/sites.ts';
import { aTransfer, aTransferSite, EARLIEST, toAll } from '../../../support/rules/transfers.ts';

// RETB asks for RETA's site on Tuesday 6 July 2027 at 10:00. Clauses are those of the WA Procedures.

const COMPLETION = ['NETA DSD', 'RETB DSD', ...toAll('TFR-CONF-NOTF')].sort();

test('cl 84: an invalid request opens no case, and nobody else hears of it', () => {
  const site = aTransferSite();
  expect(site.request('2027-07-12')).toEqual(['3002 proposedDate']);
  expect([site.record().cases, site.told()]).toEqual([[], []]);
});

test('cl 85: a valid in-situ request is suspended', () => {
  const site = aTransferSite();
  expect(site.request()).toEqual([]);
  expect([site.stage(), site.told()]).toEqual([
    'REQ',
    ['NETA TFR-NOTF-NO', 'RETA TFR-NOTF-CU', 'RETB TFR-NOTF-IU'],
  ]);
});

test('cl 98: a move-in is pending at once, and nobody can object', () => {
  const site = aTransferSite();
  site.moveIn();
  expect(site.told()).toEqual(
    ['NETA TFR-NOTF-NO', 'RETA TFR-NOTF-CU', 'RETB TFR-NOTF-IU', ...toAll('TFR-PEND-MI-NOTF')].sort(),
  );
  expect([site.object(), site.stage()]).toEqual([['3031 requestId'], 'PEN']);
});

test('cl 90: an objection is told to the incoming user and the objector only', () => {
  const site = aTransfer('REQ');
  site.object();
  expect([site.stage(), site.told()]).toEqual(['OBJ', ['NETA TFR-OBJ-NOTF-OP', 'RETB TFR-OBJ-NOTF-IU']]);
});

test('cl 93: withdrawing an objection early does not shorten the wait', () => {
  // Objected to on Wednesday at 10:00, so the three full days are Thursday, Friday and Monday.
  const site = aTransfer('OBJ');
  expect(site.at('2027-07-07 10:05').withdrawObjection()).toEqual([]);
  expect([site.stage(), site.told()]).toEqual(['REQ', ['NETA TFR-WOB-NOTF-OP', 'RETB TFR-WOB-NOTF-IU']]);
  expect([site.at('2027-07-12 16:59:59').stage(), site.told()]).toEqual(['REQ', []]);
  expect([site.at('2027-07-12 17:00').stage(), site.told()]).toEqual(['PEN', toAll('TFR-PEND-NOTF')]);
});

test('cl 100: with no objection it is pending after two full business days, and nobody is in breach', () => {
  const site = aTransfer('REQ');
  expect(site.at('2027-07-08 16:59:59').stage()).toBe('REQ');
  expect([site.at('2027-07-08 17:00').stage(), site.told()]).toEqual(['PEN', toAll('TFR-PEND-NOTF')]);
  expect(site.deadlines()).toEqual({ objection: 'dropped', allowablePeriod: 'running' });
});

test.each(['REQ', 'OBJ', 'PEN'])('cl 97: the incoming user withdraws at %s', (stage) => {
  const site = aTransfer(stage);
  expect([site.withdraw(), site.stage(), site.told()]).toEqual([[], 'CAN', toAll('TFR-CAN-NOTF')]);
  expect([site.case().facts.cancellation, site.at('2028-01-04').told()]).toEqual(['CRC002', []]);
});

test('cl 101(1): an estimated read only alerts the two retailers, once for each estimate', () => {
  const site = aTransfer('PEN').at('2027-07-20');
  const alerts = ['RETA TFR-MAR-NOTF', 'RETB TFR-MAR-NOTF'];
  site.read('2027-07-14', 'E');
  expect([site.stage(), site.told(), site.on('2027-07-20').retailer]).toEqual(['PEN', alerts, 'RETA']);
  site.read('2027-07-16', 'E');
  expect(site.told()).toEqual(alerts);
  site.read('2027-07-16', 'A', { previousReadDate: '2027-07-14' });
  expect([site.transfer().transferDay, site.told()]).toEqual(['2027-07-16', COMPLETION]);
});

test('an estimate from before the transfer was pending raises no alert', () => {
  const site = aTransfer('REQ');
  site.read('2027-07-05', 'E');
  expect(site.at('2027-07-09').told()).toEqual(toAll('TFR-PEND-NOTF'));
});

test.each(['A', 'D', 'S'])('cl 103(1): a read of type %s completes it from the day of the read', (type) => {
  const site = aTransfer('PEN').at('2027-08-05');
  site.read('2027-07-12', type);
  expect([site.stage(), site.told()]).toEqual(['PEN', []]);
  site.read('2027-08-03', type);
  expect([site.stage(), site.told()]).toEqual(['COM', COMPLETION]);
  expect(site.on('2027-08-02').retailer).toBe('RETA');
  expect(site.on('2027-08-03')).toMatchObject({ retailer: 'RETB', retailerSince: '2027-08-03' });
});

test.each([
  ['wa', '07:59:59', '08:00'],
  ['sa', '05:59:59', '06:00'],
])(
  'cl 103(2): in %s an interval meter moves as its gas day starts, with no read',
  (region, before, start) => {
    const site = aTransfer('PEN', { region, meterType: 'Interval' });
    expect(site.at(`${EARLIEST} ${before}`).stage()).toBe('PEN');
    expect([site.at(`${EARLIEST} ${start}`).stage(), site.told()]).toEqual(['COM', COMPLETION]);
    expect([site.on('2027-07-12').retailer, site.on(EARLIEST).retailer]).toEqual(['RETA', 'RETB']);
  },
);

test.each(['Basic', 'Interval'])(
  'a late objection outlasts the earliest day, and a %s meter is backdated',
  (meterType) => {
    const site = aTransfer('REQ', { meterType });
    site.at('2027-07-08 15:00').object();
    site.withdrawObjection();
    if (meterType === 'Basic') site.at(`${EARLIEST} 12:00`).read(EARLIEST);
    expect(site.at(`${EARLIEST} 16:59`).stage()).toBe('REQ');
    expect(site.at('2027-07-20').transfer()).toMatchObject({ stage: 'COM', transferDay: EARLIEST });
    expect(site.on(EARLIEST)).toMatchObject({ retailer: 'RETB', recordedAt: local(`${EARLIEST} 17:00`) });
  },
);

describe('automatic cancellation', () => {
  function expectCancelled(site, { open, cancelled, code }) {
    site.at(open).mail();
    expect(site.case().open).toBe(true);
    expect([site.at(cancelled).stage(), site.told()]).toEqual(['CAN', toAll('TFR-CAN-NOTF')]);
    expect([site.case().facts.cancellation, site.on('2028-01-01').retailer]).toEqual([code, 'RETA']);
  }

  test('cl 94: an objection stands for three full business days', () => {
    const site = aTransfer('OBJ');
    expectCancelled(site, { open: '2027-07-12 16:59:59', cancelled: '2027-07-12 17:00', code: 'CRC001' });
    expect(Object.values(site.deadlines())).not.toContain('breached');
  });

  test('cl 101(2): no read comes in 102 days', () => {
    // 25 days of July, 31 of August, 30 of September and 16 of October.
    const site = aTransfer('PEN');
    expectCancelled(site, { open: '2027-10-16 23:59:59', cancelled: '2027-10-17 00:00', code: 'CRC005' });
    expect([site.read('2027-10-15'), site.stage()]).toEqual([[], 'CAN']);
  });

  test('a read in the last second of day 102 is in time', () => {
    const site = aTransfer('PEN');
    site.at('2027-10-16 23:59:59').read('2027-10-15');
    expect(site.stage()).toBe('COM');
  });

  test('cl 99(4): a move-in has only an estimate after 7 business days, which is a breach', () => {
    const site = aTransferSite();
    site.moveIn();
    site.at('2027-07-14').read(EARLIEST, 'E');
    expectCancelled(site, { open: '2027-07-22 16:59:59', cancelled: '2027-07-22 17:00', code: 'CRC005' });
    expect(site.deadlines()).toEqual({ moveInRead: 'breached', allowablePeriod: 'dropped' });
    // The duty ends with the transfer, on the day it was due, so no days overdue ever accrue.
    const missed = site
      .at('2027-08-02')
      .case()
      .deadlines.find(({ type }) => type === 'moveInRead');
    expect(missed).toMatchObject({ dueDate: '2027-07-22', settledAt: missed.dueAt, daysLate: 0 });
  });

  test('a move-in dated near day 102 does not get its 7 business days', () => {
    const site = aTransferSite();
    site.moveIn('2027-10-15');
    expectCancelled(site, { open: '2027-10-16 23:59:59', cancelled: '2027-10-17 00:00', code: 'CRC005' });
    expect(site.deadlines().moveInRead).toBe('dropped');
  });

  test.each(['REQ', 'OBJ', 'PEN'])('cl 133: the MIRN is removed at %s', (stage) => {
    const site = aTransfer(stage);
    site.confirm('Deregistered', '2027-07-06');
    site.read('2027-07-06');
    expect(site.told()).toEqual(['NETA DSD', 'RETA DSD', ...toAll('TFR-CAN-NOTF')].sort());
    expect(site.case(0)).toMatchObject({ stage: 'CAN', facts: { cancellation: 'CRC003' } });
  });

  test('the read of a confirmed removal does not complete the transfer', () => {
    const site = aTransfer('PEN').at('2027-07-15');
    site.confirm('Deregistered', '2027-07-14');
    site.read('2027-07-14');
    expect([site.stage(), site.on('2027-07-14').retailer]).toEqual(['CAN', 'RETA']);
  });
});

test('a move-in completes on a deemed read, and its deadlines are met', () => {
  const site = aTransferSite();
  site.moveIn('2027-07-06');
  site.at('2027-07-15 16:59').read('2027-07-06', 'D');
  expect([site.transfer().transferDay, site.deadlines()]).toEqual([
    '2027-07-06',
    { moveInRead: 'met', allowablePeriod: 'met' },
  ]);
});

test('SA’s timers are dated settings, and a transfer keeps the allowable period of the day it was lodged', () => {
  const timers = [{ region: 'sa', from: '2027-07-07', allowableDays: 20, objectionDays: 1 }];
  const ends = (at, region = 'sa') => {
    const site = aTransferSite({ region, at, lists: { timers } });
    site.request('2027-07-20');
    return site
      .at('2027-07-12')
      .case()
      .deadlines.map(({ dueDate }) => dueDate);
  };
  expect(ends('2027-07-06')).toEqual(['2027-07-08', '2027-10-16']);
  expect(ends('2027-07-07')).toEqual(['2027-07-08', '2027-07-27']);
  expect(ends('2027-07-07', 'wa')).toEqual(['2027-07-09', '2027-10-17']);
});
