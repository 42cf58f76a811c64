import { expect, test } from 'vitest';
import { aSite, EVERYONE, recipients } from './support.ts';

const objected = () => aSite().notice().on('2018-04-04').send('RETA', 'CTOBJ', { ground: 'DEBT' });

test('an objection of 4 April is relayed by 5 April, and holds the responses', () => {
  const site = objected();
  expect(site.case).toMatchObject({ stage: 'OBJ', waitingOn: ['RETA'] });
  expect(site.due('relay')).toEqual(['met 2018-04-05']);
  expect(site.due('DCTR')).toEqual(['dropped 2018-04-12']);
  const mail = site.mail();
  expect(recipients(mail, 'CTOBJN')).toEqual(EVERYONE);
  expect(mail.at(-1).row).toMatchObject({
    Party: 'RETA',
    Ground: 'DEBT',
    'Last Day To Withdraw': '2018-05-03',
  });
});

test('left standing, it terminates the transfer at the end of 3 May, with notice by 4 May', () => {
  const site = objected();
  expect(site.on('2018-05-03 23:59').case.stage).toBe('OBJ');
  expect(site.on('2018-05-04 00:00').case).toMatchObject({
    stage: 'CAN',
    facts: { cancellation: 'objection' },
  });
  expect(site.due('terminationNotice')).toEqual(['met 2018-05-04']);
  const mail = site.mail();
  expect(recipients(mail, 'CTTERM')).toEqual(EVERYONE);
  expect(mail.at(-1).row['Advise Customer By']).toBe('2018-05-04');
  expect(site.offer('RETA', 'CTOBJW')).toEqual(['970 mirn']);
});

test('withdrawn on 24 April, it makes the responses due on 2 May', () => {
  const site = objected().on('2018-04-24').send('RETA', 'CTOBJW');
  expect(site.case.stage).toBe('RSP');
  expect(site.due('objectionWithdrawal')).toEqual(['met 2018-05-03']);
  expect(site.due('MPCTR').at(-1)).toBe('running 2018-05-02');
  expect(recipients(site.mail(), 'CTOBJWN')).toEqual(EVERYONE);
});

test.each([
  ['2018-04-23', '2018-04-27 23:59', ['met 2018-04-27']],
  ['2018-04-23', '2018-04-28 00:00', ['breached 2018-04-27']],
  ['2018-05-01', '2018-05-03 23:59', []],
])('resolved on %s and withdrawn at %s: %j', (resolvedOn, when, deadlines) => {
  const site = objected().on(when).send('RETA', 'CTOBJW', { resolvedOn });
  expect(site.due('resolvedObjection')).toEqual(deadlines);
  expect(site.due('objectionWithdrawal')).toEqual(['met 2018-05-03']);
});

test('the time to object ends at midnight on 5 April', () => {
  const site = aSite().notice();
  expect(site.on('2018-04-05 23:59').offer('NETA', 'CTOBJ')).toEqual([]);
  expect(site.on('2018-04-06 00:00').offer('META', 'CTOBJ')).toEqual(['972 null']);
});

test('an early withdrawal brings the responses forward, and does not shorten the time to object', () => {
  const site = aSite().notice().send('RETA', 'CTOBJ').on('2018-03-28').send('RETA', 'CTOBJW');
  expect(site.case.stage).toBe('REQ');
  expect(site.due('DCTR').at(-1)).toBe('running 2018-04-06');
});

test('each of several objections has its own 20 business days', () => {
  const site = aSite().notice().send('NETA', 'CTOBJ').on('2018-04-04').send('RETA', 'CTOBJ');
  expect(site.due('objectionWithdrawal')).toEqual(['running 2018-04-27', 'running 2018-05-03']);
  expect(site.send('NETA', 'CTOBJW').on('2018-05-03').case.stage).toBe('OBJ');
  expect(site.send('RETA', 'CTOBJW').due('DCTR')).toEqual(['dropped 2018-04-12', 'running 2018-05-10']);
});

test.each([
  ['RETAILER', 'Y', ['RETA']],
  ['INCOMPLETE', 'Y', ['DATA', 'META', 'NETA', 'RETA']],
  ['CONFLICT', 'Y', ['DATA', 'META', 'NETA', 'RETA']],
  ['AGREEMENT', 'Y', ['META', 'NETA']],
  ['AGREEMENT', 'N', ['NETA']],
  ['DEBT', 'Y', ['RETA']],
  ['OTHER', 'Y', []],
])('the ground %s, with existing metering %s, is open to %j', (ground, existingMetering, allowed) => {
  const site = aSite().notice({ existingMetering });
  const taken = (sender) => site.offer(sender, 'CTOBJ', { ground, basis: 'See letter' }).length === 0;
  expect([...EVERYONE, 'RETC'].filter(taken)).toEqual(allowed);
});

test('an objection is made once, and withdrawn only by its maker', () => {
  const site = objected();
  expect(site.offer('RETA', 'CTOBJ', { ground: 'DEBT' })).toEqual(['974 ground']);
  expect(site.offer('NETA', 'CTOBJW')).toEqual(['975 null']);
  expect(site.offer('RETA', 'CTOBJW', { ground: 'CONFLICT' })).toEqual(['975 ground']);
  for (const resolvedOn of ['2018-04-03', '2018-04-05'])
    expect(site.offer('RETA', 'CTOBJW', { resolvedOn })).toEqual(['976 resolvedOn']);
  expect(site.send('RETA', 'CTOBJ').send('RETA', 'CTOBJW', { ground: 'DEBT' }).case.facts.objections).toBe(
    'RETA INCOMPLETE',
  );
});
