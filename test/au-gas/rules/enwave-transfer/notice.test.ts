import { expect, test } from 'vitest';
import { standingOn } from '../../../../rules/au-gas/registry/history.ts';
import { AFFECTED, aSite, recipients } from './support.ts';

test('a notice of 27 March 2018 is open to objection until 5 April, and answered by 12 April', () => {
  const site = aSite().notice();
  expect(site.due('objection')).toEqual(['running 2018-04-05']);
  expect(['DCTR', 'MPCTR', 'MDPCTR'].flatMap(site.due)).toEqual(Array(3).fill('running 2018-04-12'));
  // Daylight saving ended on 1 April.
  expect(site.case.deadlines[0].dueAt).toEqual(new Date('2018-04-06T00:00:00+10:00'));
});

test('each affected party gets the notice once, completed from the register', () => {
  const mail = aSite().notice({ customerName: '=1+1' }).mail();
  expect(mail).toHaveLength(4);
  expect(recipients(mail, 'NRCTN')).toEqual(AFFECTED);
  expect(mail[0].name).toBe('NRCTN_RETB_NETA_180327_001_1.csv');
  expect(mail[0].row).toMatchObject({
    'Notice Date': '2018-03-27',
    'Customer Name': "'=1+1",
    'New Retailer': 'RETB',
    'Current Retailer': 'RETA',
    'Current Metering Data Provider': 'DATA',
    'Allocation Agent': 'NETA',
    'Allocation Group': '6',
  });
});

test.each([
  ['1000000', '2018-03-27', []],
  ['1000000', '2018-07-02', []],
  ['1000000', '2018-07-03', ['961 proposedDate']],
  ['1000000', '2018-04-25', ['960 proposedDate']],
  ['1000001', '2018-04-26', ['962 proposedDate']],
  ['1000001', '2018-04-27', []],
  ['1000001', '2018-07-03', ['961 proposedDate']],
])('a site of %s MJ a year, proposed for %s: %j', (annualConsumption, proposedDate, faults) => {
  expect(aSite({ annualConsumption }).offer('RETB', 'NRCTN', { proposedDate })).toEqual(faults);
});

test.each([
  ['RETA', {}, ['956 mirn']],
  ['NETA', {}, ['955 null']],
  ['RETB', { newRetailer: 'RETC' }, ['123 newRetailer']],
  ['RETB', { currentRetailer: 'RETC', receiptPoint: 'OTHER' }, ['958 currentRetailer', '958 receiptPoint']],
  ['RETB', { newDataProvider: 'NONE' }, ['107 newDataProvider']],
  ['RETB', { mirn: '5390000009' }, ['3662 checksum']],
])('a notice from %s with %j is refused, and nobody is told', (sender, more, faults) => {
  const site = aSite();
  expect(site.offer(sender, 'NRCTN', more)).toEqual(faults);
  expect([site.site.cases, site.mail()]).toEqual([[], []]);
});

test('a removed MIRN, or one with an open transfer, takes no notice', () => {
  expect(aSite({ status: 'Deregistered' }).offer('RETB', 'NRCTN')).toEqual(['954 mirn']);
  const site = aSite().notice();
  expect(site.offer('RETC', 'NRCTN')).toEqual(['957 mirn']);
  expect(site.send('RETB', 'NRCTW').offer('RETC', 'NRCTN')).toEqual([]);
});

test('a notice is dated by its delivery, whatever it says', () => {
  const site = aSite().notice({ noticeDate: '2018-03-01' });
  expect(site.verdict.warnings).toMatchObject([{ code: '959' }]);
  expect(site.due('objection')).toEqual(['running 2018-04-05']);
});

test('the batch is kept from the file’s name, and a reply to another retailer’s notice is refused', () => {
  const site = aSite().send('RETB', 'NRCTN', {}, { name: 'NRCTN RETB NETA 180327 004.xls' });
  expect(site.mail()[0].name).toBe('NRCTN_RETB_NETA_180327_004_1.csv');
  expect(site.offer('NETA', 'DCTR', {}, { name: 'DCTR RETC NETA 180327 004.csv' })).toEqual(['970 mirn']);
});

// 130 business days are 26 weeks, to 26 September. Seven holidays on the way (29 September, 7 November,
// 25 and 26 December, 1 and 26 January, 12 March) make it 15 September.
test.each([
  ['2017-09-15', 'A', 'Y', []],
  ['2017-09-14', 'A', 'Y', ['963 proposedDate']],
  ['2018-03-01', 'S', 'Y', []],
  ['2018-03-01', 'E', 'Y', ['964 proposedDate']],
  ['2018-03-03', 'A', 'Y', ['960 proposedDate']],
  ['2018-03-01', 'A', 'N', ['965 proposedDate']],
])('retrospective to %s, read %s, correcting %s: %j', (proposedDate, type, correctsError, faults) => {
  const site = aSite().read(proposedDate, type);
  expect(site.offer('RETB', 'NRCTN', { proposedDate, correctsError })).toEqual(faults);
});

test('a retrospective transfer undoes a wrong one, and gives back an unbroken period', () => {
  const site = aSite()
    .read('2018-03-01')
    .notice({ proposedDate: '2018-04-10' })
    .respond()
    .send('RETB', 'NRCTC');
  site.on('2018-04-11').read('2018-04-10');
  const back = (proposedDate) => site.offer('RETA', 'NRCTN', { proposedDate, correctsError: 'Y' });
  expect(back('2018-03-01')).toEqual(['966 proposedDate']);
  expect(back('2018-04-10')).toEqual([]);
  site.send('META', 'CTOBJ', { ground: 'OTHER', basis: 'Wrong meter' }).send('META', 'CTOBJW').respond();
  expect(site.due('confirmation')).toEqual(['running 2018-04-12']);
  expect(site.send('RETA', 'NRCTC').on('2018-04-18 23:59').case.stage).toBe('REQ');
  expect(site.on('2018-04-19 00:00').case.stage).toBe('COM');
  expect(standingOn(site.site, '2018-04-10')).toMatchObject({
    retailer: 'RETA',
    retailerSince: site.site.commissionedOn,
    reason: 'DCR002',
  });
});
