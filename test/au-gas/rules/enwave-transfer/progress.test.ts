import { expect, test } from 'vitest';
import { cancel, complete } from '../../../../rules/au-gas/enwave-transfer/progress.ts';
import { standingOn } from '../../../../rules/au-gas/registry/history.ts';
import { AFFECTED, aSite, EVERYONE, recipients } from './support.ts';

const answered = (notice) => aSite().notice(notice).on('2018-04-10').respond();
const pending = (notice) => answered(notice).send('RETB', 'NRCTC');
const holders = ({ site }, ...days) => days.map((day) => standingOn(site, day).retailer);

test.each([
  ['NETA', 'DCTR'],
  ['META', 'MPCTR'],
  ['DATA', 'MDPCTR'],
])('%s’s %s is due on 12 April, comes once, and goes to the new retailer alone', (sender, type) => {
  const site = aSite().notice().on('2018-04-12 23:59');
  expect(site.offer('RETA', type)).toEqual(['971 null']);
  expect(site.send(sender, type).due(type)).toEqual(['met 2018-04-12']);
  expect(site.offer(sender, type)).toEqual(['978 null']);
  expect(recipients(site.mail(), type)).toEqual(['RETB']);

  const late = aSite().notice().on('2018-04-13 00:00');
  expect(late.case).toMatchObject({ stage: 'RSP', stall: null, waitingOn: expect.arrayContaining([sender]) });
  expect(late.send(sender, type).due(type)).toEqual(['breached 2018-04-12']);
  expect(late.case.waitingOn).not.toContain(sender);
});

test('the timeline, which every party sees, leads to no response or confirmation', () => {
  const sent = pending().timeline.filter(({ actor }) => actor);
  expect(sent.map(({ type, messageId }) => [type, messageId])).toEqual([
    ['NRCTN', 1],
    ['DCTR', null],
    ['MPCTR', null],
    ['MDPCTR', null],
    ['NRCTC', null],
  ]);
});

test('a response holds what the notice calls for', () => {
  const site = aSite().notice({ historyRequired: 'Y', specialRead: 'N' });
  expect(site.offer('DATA', 'MDPCTR')).toEqual(['101 history', '101 nextReadDate']);
  expect(site.offer('META', 'MPCTR', { correctionFactor: undefined })).toHaveLength(6);
  expect(aSite().notice().offer('DATA', 'MDPCTR', { history: '2018-01-12=4.5' })).toEqual(['982 history']);
});

test('the scheduled read date is advised, and may be confirmed in place of the proposed one', () => {
  const site = aSite().notice({ specialRead: 'N' }).on('2018-04-10').respond({ nextReadDate: '2018-05-11' });
  expect(recipients(site.mail(), 'CTNSRD')).toEqual(['META', 'NETA', 'RETA', 'RETB']);
  expect(site.offer('RETB', 'NRCTC', { transferDate: '2018-05-10' })).toEqual(['980 transferDate']);
  site.send('RETB', 'NRCTC', { transferDate: '2018-05-11' }).on('2018-05-11').read('2018-05-11');
  expect(site.case.facts.transferDay).toBe('2018-05-11');
});

test('the confirmation follows the responses, and goes to the allocation agent before the transfer date', () => {
  expect(aSite().notice().send('NETA', 'DCTR').offer('RETB', 'NRCTC')).toEqual(['979 null']);
  const site = answered().on('2018-05-14 23:59');
  expect(site.offer('NETA', 'NRCTC')).toEqual(['971 null']);
  expect(site.offer('RETB', 'NRCTC', { profile: 'SDP1' })).toEqual(['101 profileDetails']);
  expect(site.send('RETB', 'NRCTC').due('confirmation')).toEqual(['met 2018-05-14']);
  expect(site.offer('RETB', 'NRCTC')).toEqual(['978 null']);
  expect(site.mail().filter(({ type }) => type === 'CTCONF')).toMatchObject([
    { recipient: 'NETA', row: { 'Customer Name': 'The Occupier', 'Transfer Date': '2018-05-15' } },
  ]);
});

test('a late confirmation is a breach, and the read that came meanwhile still dates the transfer', () => {
  const site = answered().on('2018-05-16').read('2018-05-15');
  expect([site.case.stage, ...site.due('confirmation')]).toEqual(['CNF', 'breached 2018-05-14']);
  expect(site.send('RETB', 'NRCTC').case).toMatchObject({
    stage: 'COM',
    facts: { transferDay: '2018-05-15' },
  });
});

test('the read completes the transfer, and brings in the new provider, group and profile', () => {
  const site = answered({ newDataProvider: 'DATB', allocationGroup: 3 });
  site
    .send('RETB', 'NRCTC', { profile: 'SDP1', profileDetails: 'Bakery' })
    .on('2018-05-16 16:59')
    .read('2018-05-15');
  expect(site.due('transferRead')).toEqual(['met 2018-05-16']);
  expect(holders(site, '2018-05-14', '2018-05-15')).toEqual(['RETA', 'RETB']);
  expect(site.site.details).toMatchObject({
    meteringProvider: 'META',
    dataProvider: 'DATB',
    allocationGroup: 3,
    profile: 'SDP1',
  });
  expect(recipients(site.mail(), 'CTCOM')).toEqual([...EVERYONE, 'DATB'].sort());
});

test('an early read or an estimate does not complete it, and the next actual read does', () => {
  const site = pending().on('2018-05-15').read('2018-05-14').read('2018-05-15', 'E').on('2018-05-16 17:00');
  expect(site.case).toMatchObject({ stage: 'PEN', waitingOn: ['DATA'] });
  expect(site.due('transferRead')).toEqual(['breached 2018-05-16']);
  expect(holders(site.on('2018-07-16').read('2018-07-13'), '2018-07-12', '2018-07-13')).toEqual([
    'RETA',
    'RETB',
  ]);
});

test('a small site whose date falls in the time to object is held until that has passed', () => {
  const site = aSite().notice({ proposedDate: '2018-03-29' }).respond().send('RETB', 'NRCTC');
  expect(site.on('2018-04-05 23:59').read('2018-03-29').case.stage).toBe('REQ');
  expect(holders(site.on('2018-04-06 00:00'), '2018-03-28', '2018-03-29')).toEqual(['RETA', 'RETB']);
});

test('the new retailer may withdraw until the transfer date begins', () => {
  expect(pending().on('2018-05-15 00:00').offer('RETB', 'NRCTW')).toEqual(['977 null']);
  const site = pending().on('2018-05-14 23:59');
  expect([site.offer('RETA', 'NRCTW'), site.offer('RETC', 'NRCTW')]).toEqual([['971 null'], ['970 mirn']]);
  expect(recipients(site.send('RETB', 'NRCTW').mail(), 'NRCTW')).toEqual(AFFECTED);
  expect(holders(site.on('2018-05-16').read('2018-05-15'), '2018-05-15')).toEqual(['RETA']);
});

test('a retrospective notice may be withdrawn while it is open', () => {
  const site = aSite().read('2018-03-01').notice({ proposedDate: '2018-03-01', correctsError: 'Y' });
  expect(site.send('RETB', 'NRCTW').case.stage).toBe('CAN');
});

test('a delay is passed on, and moves no deadline', () => {
  const site = aSite().notice().send('META', 'CTDLY');
  expect(recipients(site.mail(), 'CTDLYN')).toEqual(['DATA', 'NETA', 'RETA', 'RETB']);
  expect(site.on('2018-04-23').due('MPCTR')).toEqual(['breached 2018-04-12']);
  expect(site.offer('META', 'CTDLY')).toEqual(['981 expectedDate']);
});

test('the MIRN’s removal cancels the transfer', () => {
  const change = {
    effectiveOn: '2018-04-10',
    reason: 'DCR006',
    changedBy: 'NETA',
    items: { status: 'Deregistered' },
  };
  expect(pending().act(() => [{ change }]).case).toMatchObject({
    stage: 'CAN',
    facts: { cancellation: 'removal' },
  });
});

test('a retailer of last resort event ends a transfer at once, either way', () => {
  const moved = aSite()
    .notice()
    .send('RETA', 'CTOBJ')
    .act((transfer, moment) => complete(transfer, '2018-03-28', moment, 'RCO'));
  expect([moved.on('2018-06-01').case.stage, ...holders(moved, '2018-03-28')]).toEqual(['RCO', 'RETB']);
  const stopped = pending().act((transfer, moment) => cancel(transfer, 'lastResort', moment, 'RCA'));
  expect(stopped.case).toMatchObject({ stage: 'RCA', open: false, waitingOn: [] });
  expect(recipients(stopped.mail(), 'CTTERM')).toEqual(EVERYONE);
});
