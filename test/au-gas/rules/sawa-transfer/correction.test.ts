import { expect, test } from 'vitest';
import { local } from '../../../support/rules/sites.ts';
import { aTransfer, EARLIEST, toAll } from '../../../support/rules/transfers.ts';

/** RETB wrongly took RETA's site from 13 July. It is now Tuesday 3 August. */
const wronglyTaken = (setting) => aTransfer('COM', setting).at('2027-08-03');

test('cl 46 and 47: unopposed, it completes after two full business days, from the wrong transfer’s day', () => {
  const site = wronglyTaken();
  expect([site.correct(), site.told()]).toEqual([
    [],
    ['NETA ECNET-NOTF-NO', 'RETA ECNET-NOTF-PU', 'RETB ECNET-NOTF-CU'],
  ]);
  expect(site.at('2027-08-05 16:59').on(EARLIEST).retailer).toBe('RETB');
  expect(site.at('2027-08-05 17:00').told()).toEqual(
    ['NETA DSD', 'RETA DSD', ...toAll('ECNET-PEND-NOTF'), ...toAll('ECNET-CONF-NOTF')].sort(),
  );
  expect(site.on(EARLIEST)).toMatchObject({
    retailer: 'RETA',
    retailerSince: site.record().commissionedOn,
    reason: 'DCR002',
    recordedAt: local('2027-08-05 17:00'),
  });
  expect(site.correct()).toEqual(['3007 proposedDate']);
});

test.each([
  ['NETA', 'NO'],
  ['RETB', 'USER'],
])('cl 36 to 42: %s objects, which cancels it unless withdrawn', (sender, role) => {
  const objected = () => {
    const site = wronglyTaken();
    site.correct();
    site.mail();
    site.object(sender, role);
    expect(site.told()).toEqual([`${sender} ECNET-OBJ-NOTF-OP`, 'RETA ECNET-OBJ-NOTF-PU'].sort());
    return site;
  };
  const upheld = objected().at('2027-08-06 17:00');
  expect([upheld.told(), upheld.case().facts.cancellation, upheld.on(EARLIEST).retailer]).toEqual([
    toAll('ECNET-CAN-NOTF'),
    'CRC007',
    'RETB',
  ]);

  const withdrawn = objected();
  withdrawn.withdrawObjection(sender);
  expect(withdrawn.told()).toEqual([`${sender} ECNET-WOB-NOTF-OP`, 'RETA ECNET-WOB-NOTF-PU'].sort());
  expect([withdrawn.at('2027-08-06 16:59').stage(), withdrawn.at('2027-08-06 17:00').stage()]).toEqual([
    'REQ',
    'COM',
  ]);
});

test('cl 43: the previous user may withdraw it, even at an interval meter, and it takes no alerts', () => {
  const site = aTransfer('PEN', { meterType: 'Interval' }).at('2027-08-03');
  site.correct();
  expect([site.alert('RETB'), site.withdraw('RETA'), site.case().facts.cancellation]).toEqual([
    ['3031 requestId'],
    [],
    'CRC008',
  ]);
});

test('cl 133: a removal cancels it', () => {
  const site = wronglyTaken();
  site.correct();
  site.confirm('Deregistered', '2027-08-02');
  site.read('2027-08-02');
  expect(site.case(1).facts.cancellation).toBe('CRC009');
});

test('cl 33: it needs the previous user and the right day, at most 425 days ago', () => {
  expect(wronglyTaken().correct(EARLIEST, 'RETC')).toEqual(['3016']);
  expect(wronglyTaken().correct('2027-07-14')).toEqual(['3007 proposedDate']);
  // 366 days reach 13 July 2028, and 59 more reach 10 September.
  expect(wronglyTaken().at('2028-09-10').correct()).toEqual([]);
  expect(wronglyTaken().at('2028-09-11').correct()).toEqual(['3000 proposedDate']);
});

test('cl 33: a disconnection blocks it, open or completed, unless dated on the transfer day', () => {
  const later = wronglyTaken();
  later.confirm('Decommissioned', '2027-08-02');
  expect(later.correct()).toEqual(['3022 mirn']);
  later.read('2027-08-02');
  expect(later.correct()).toEqual(['3007 proposedDate']);

  const sameDay = wronglyTaken();
  sameDay.confirm('Decommissioned', EARLIEST);
  expect(sameDay.correct()).toEqual([]);
  expect(sameDay.at('2027-08-06').on('2027-08-06')).toMatchObject({
    retailer: 'RETA',
    status: 'Decommissioned',
  });
});

test('the previous user gets back its latest period, though an earlier one was amended since', () => {
  const site = wronglyTaken();
  const takes = (retailer, day) => [site.at(day).moveIn(day, retailer), site.read(day)];
  takes('RETA', '2027-08-03');
  for (const date of ['2027-07-09', '2027-07-08'])
    site.notify('data-changes', { date, reason: 'Survey', gasZone: '11071' });
  takes('RETC', '2027-08-10');
  site.correct('2027-08-10');
  expect(site.at('2027-08-13').on('2027-08-10')).toMatchObject({
    retailer: 'RETA',
    retailerSince: '2027-08-03',
  });
});
