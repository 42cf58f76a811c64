import { expect, test } from 'vitest';
import { textOf } from '../../../support/asexml.ts';
import { letter } from '../../../support/rules/sites.ts';
import { aDesk, july, NEW_METER } from './desk.ts';

const ON = 'Commissioned / Turned on';
const jobsAt = (desk) => desk.requests().map(({ job, stage }) => `${job} ${stage}`);

/** A move-in is pending at once. */
const moveIn = (setting = {}, day = '2027-07-13') =>
  aDesk({ status: 'Decommissioned', ...setting }).requestTransfer('0002', day);

test.each([
  ['wa', 'Plugged', 'RML', '10-22', 'AML', '10-23', 'Plugged'],
  ['wa', 'No Reg', 'MTN', '10-22', 'MRM', '10-23', 'No Reg'],
  ['wa', 'Turned off', 'RSD', '21-78', 'DSD', '21-78', 'Turned off'],
  ['wa', 'Trailer AC', 'RSD', '21-78', 'DSD', '21-78', 'Turned off'],
  ['sa', 'No meter', 'MRF', '10-12', 'MRM', '10-11-51', 'No meter'],
])(
  'a move-in in %s at a meter that is %s raises %s, which a cancellation undoes',
  (region, meterStatus, on, done, off, undone, left) => {
    const desk = moveIn({ region, details: { meterStatus } });
    const { caseId, requestId } = desk.transfer();
    const order = letter(desk.mail(), 'NETA', 'SO-REQ');
    expect(['JobEnquiryCode', 'ServiceOrderNumber', 'Date'].map((name) => textOf(order, name))).toEqual([
      on,
      requestId,
      '2027-07-13',
    ]);

    expect([desk.at('7').complete(done, NEW_METER), desk.statuses()]).toEqual([[], ON]);
    expect(letter(desk.mail(), 'RETB', 'SO-RESP')).not.toContain('initiatingTransactionID');
    desk.at('8').withdrawTransfer();
    expect(textOf(letter(desk.mail(), 'NETA', 'SO-REQ'), 'JobEnquiryCode')).toBe(off);
    expect([desk.complete(undone), desk.statuses()]).toEqual([[], `Decommissioned / ${left}`]);

    expect(desk.timeline(caseId).map((each) => each.replace(/SR-\d+/, 'SR'))).toEqual([
      'Reconnection ordered from NETA as SR',
      'Special read ordered from NETA as SR',
      'Reconnection SR: completed',
      'Disconnection ordered from NETA as SR',
      'Disconnection SR: completed',
    ]);
  },
);

// WA cl 99(1), 105(1)(c) and 117(1)(c).
test.each([
  ['13', '13', '15'],
  ['08', '8', '12'],
  ['06', '8', '12'],
])(
  'a move-in for July %s is to be reconnected by July %s, and its read sent by July %s',
  (day, work, read) => {
    const desk = moveIn({}, `2027-07-${day}`);

    expect([desk.due(0).work, desk.due(1).completion]).toEqual([
      july(`${work} 17:00`),
      july(`${read} 17:00`),
    ]);
  },
);

test('the disconnection is due two business days after the cancellation', () => {
  const desk = moveIn();
  desk.complete('10-22');

  desk.at('9').withdrawTransfer();

  expect(desk.due().work).toEqual(july('13 17:00'));
  expect(desk.at('15 17:00').duties()).toEqual({ work: 'breached', report: 'breached' });
});

test('an SA service level runs from the transfer day', () => {
  const desk = moveIn({
    region: 'sa',
    lists: { serviceLevels: [{ provider: 'NETA', completion: { businessDays: 1 } }] },
  });

  expect(desk.due(0)).toEqual({ completion: july('15 00:00', 'sa') });
});

test('an in-situ transfer implies a reconnection once it is pending, and only of a disconnected basic meter', () => {
  const inSitu = (setting) => aDesk(setting).requestTransfer('0001', '2027-07-13');
  const desk = inSitu({ status: 'Decommissioned' });

  expect([jobsAt(desk), jobsAt(desk.at('9'))]).toEqual([[], ['RML sent']]);
  expect(jobsAt(inSitu({}).at('9'))).toEqual([]);
  expect(jobsAt(inSitu({ status: 'Decommissioned', meterType: 'Interval' }).at('9'))).toEqual([]);
});

test('a cancelled transfer calls off what is open, and undoes a reconnection that is made all the same', () => {
  const [heeded, late] = [moveIn(), moveIn()];
  heeded.mail();

  heeded.withdrawTransfer();
  expect(heeded.mail().map(({ type, content }) => [type, content.includes('actionType="Cancel"')])).toEqual([
    ['SO-REQ', true],
    ['SREAD-REQ', true],
  ]);
  expect([heeded.close('74-98'), jobsAt(heeded)]).toEqual([[], ['RML cancelled', 'SRT sent']]);

  expect(late.withdrawTransfer().complete('10-22')).toEqual([]);
  expect(late.complete('10-22', { job: 'RML' })).toEqual(['701']);
  expect(jobsAt(late)).toEqual(['RML completed', 'SRT sent', 'AML sent']);
});

test.each([
  ['noAccess', (desk) => desk.fail('70-30')],
  ['rejected', (desk) => desk.acknowledge(String(desk.request(0).raisedBy), '3619', { to: 'WAGMO' })],
])('a reconnection that ends as %s is told to the incoming retailer, and needs no undoing', (stage, end) => {
  const desk = moveIn();
  desk.mail();

  expect([end(desk), desk.mail().map(({ recipient }) => recipient)]).toEqual([[], ['RETB']]);
  expect(jobsAt(desk.withdrawTransfer())).toEqual([`RML ${stage}`, 'SRT sent']);
});

test('the network operator chooses how to reconnect, and the retailer cannot cancel it', () => {
  const desk = moveIn();
  const { number, caseId } = desk.request(0);

  expect(desk.order('RML', { number, actionType: 'Cancel' }, 'RETB')).toEqual(['3675 number']);
  expect(desk.siteEvent('RetailerFailed', { caseId }).request(0).cancelAskedAt).toBeNull();
  expect(desk.complete('21-78', { job: 'DSD' })).toEqual(['3673 job']);
  expect([desk.complete('21-78', { job: 'RSD' }), desk.statuses()]).toEqual([[], ON]);
});

test('the move-in’s read completes both the special read and the transfer', () => {
  const desk = moveIn({ status: 'Commissioned' });

  desk.at('14').read('2027-07-13');

  expect([jobsAt(desk), desk.duties(), desk.transfer().stage]).toEqual([
    ['SRT completed'],
    { completion: 'met' },
    'COM',
  ]);
});

const booking = (preferredDate) => (desk) =>
  desk.send('RETA', 'special-reads', { ...desk.named, reason: 'SRF', number: 'R1', preferredDate });

// WA cl 99(1) and (2), and 148.
test.each([
  ['an actual read ten days before', {}, (desk) => desk.read('2027-07-03'), false],
  ['an actual read eleven days before', {}, (desk) => desk.read('2027-07-02'), true],
  ['an estimate', {}, (desk) => desk.read('2027-07-05', 'E'), true],
  ['a substituted read', {}, (desk) => desk.read('2027-07-05', 'S'), true],
  ['a read scheduled for the day', { nextScheduledReadDate: '2027-07-13' }, () => {}, false],
  ['a read scheduled just before', { nextScheduledReadDate: '2027-07-09' }, () => {}, false],
  ['a read scheduled just after', { nextScheduledReadDate: '2027-07-14' }, () => {}, true],
  ['a special read booked for the day', {}, booking('2027-07-13'), false],
  ['a special read booked for later', {}, booking('2027-07-14'), true],
])('whether a move-in needs its own read, after %s', (_, details, prepare, needed) => {
  const desk = aDesk({ details });
  prepare(desk);

  desk.requestTransfer('0002', '2027-07-13');

  expect(jobsAt(desk).includes('SRT sent')).toBe(needed);
});
