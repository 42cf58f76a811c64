import { describe, expect, test } from 'vitest';
import { textOf } from '../../../support/asexml.ts';
import { READ_HEADINGS } from '../../../support/exchanges.ts';
import { letter } from '../../../support/rules/sites.ts';
import { aDesk, july, OTHER_MIRN } from './desk.ts';

const lists = { serviceLevels: [{ provider: 'NETA', completion: { businessDays: 3 } }] };
const REJECTIONS = [
  ['a negative acknowledgement', (desk) => desk.acknowledge(String(desk.request().raisedBy), '3603')],
  ['JSON', (desk) => desk.reject('3603')],
];
const withdraw = (desk, sender = 'RETA') =>
  desk.send(sender, 'withdrawals', { caseId: desk.request().caseId });

describe('a special read', () => {
  const about = (desk) => ({ ...desk.named, reason: 'Check Read', number: 'R1' });
  const ask = (desk, more = {}, sender = 'RETA') =>
    desk.send(sender, 'special-reads', { ...about(desk), preferredDate: '2027-07-08', ...more });
  const answer = (desk, responseType, more = {}, sender = 'NETA') =>
    desk.send(sender, 'special-read-responses', {
      ...about(desk),
      responseType,
      providerReference: 'WR1',
      ...more,
    });
  const NO_ACCESS = {
    noAccess: 'Savage Dog',
    meterNumber: 'M1',
    preferredDate: '2027-07-08',
    nextAvailableDate: '2027-07-12',
  };
  function asked(setting = {}, more = {}) {
    const desk = aDesk(setting);
    expect([ask(desk, more), desk.told()]).toEqual([[], ['NETA SREAD-REQ']]);
    return desk;
  }

  // The first two pairs are the examples in WA cl 147(1).
  test.each([
    ['5 23:59', '07', [], '9'],
    ['5 23:59', '06', ['3613 preferredDate'], '9'],
    ['8 10:00', '12', [], '14'],
    ['8 10:00', '09', ['3613 preferredDate'], '14'],
    ['6', '17', ['3613 preferredDate'], '21'],
  ])('asked on July %s for July %s gets %j, and its data is due on July %s', (lodged, day, warnings, due) => {
    const desk = aDesk({ at: '2027-07-05' }).at(lodged);

    expect(ask(desk, { preferredDate: `2027-07-${day}` })).toEqual(warnings);
    expect(desk.due()).toEqual({ completion: july(`${due} 17:00`) });
  });

  test.each([
    ['wa', '12 16:59', 'met'],
    ['wa', '12 17:00', 'breached'],
    ['sa', '13 23:59', 'met'],
    ['sa', '14 00:00', 'breached'],
  ])('in %s is completed by data on July %s, and is %s', (region, when, completion) => {
    const desk = asked({ region, lists });

    desk.at(when).read('2027-07-08');

    expect([desk.stage(), desk.duties()]).toEqual(['completed', { completion }]);
  });

  test('is not completed by an earlier read, nor by an estimate unless it is final', () => {
    expect(asked().at('9').read('2027-07-07').read('2027-07-08', 'E').stage()).toBe('sent');
    expect(asked({}, { reason: 'SRF' }).at('9').read('2027-07-08', 'E').stage()).toBe('completed');
  });

  test('ends with no access, once, whatever comes after', () => {
    const desk = asked().at('8');

    expect(answer(desk, 'Closure', { noAccess: 'Other' })).toEqual([
      '201 meterNumber',
      '201 preferredDate',
      '201 nextAvailableDate',
    ]);
    expect([answer(desk, 'Closure', NO_ACCESS), answer(desk, 'Closure', NO_ACCESS)]).toEqual([[], ['701']]);
    expect([answer(desk, 'Initial'), answer(desk, 'Closure')]).toEqual([['702'], ['3673']]);
    expect([desk.read('2027-07-08').stage(), desk.duties(), desk.told()]).toEqual([
      'noAccess',
      { completion: 'met' },
      ['RETA SREAD-RESP'],
    ]);
  });

  test('is cancelled by a closure that quotes the cancellation', () => {
    const desk = asked();

    expect([ask(desk, { actionType: 'Cancel' }), answer(desk.at('13'), 'Closure')]).toEqual([[], []]);
    expect([desk.stage(), desk.duties()]).toEqual(['cancelled', { completion: 'dropped' }]);
    expect(letter(desk.mail(), 'RETA', 'SREAD-RESP')).toContain('initiatingTransactionID="2"');
  });

  test('is owed again when its cancellation is refused', () => {
    const desk = asked();
    ask(desk, { actionType: 'Cancel' });

    expect(desk.at('13').duties()).toEqual({ completion: 'suspended' });
    expect([desk.acknowledge('2', '3675'), desk.duties()]).toEqual([[], { completion: 'breached' }]);
  });

  test.each(REJECTIONS)('is rejected by %s', (_, reject) => {
    const desk = asked();

    expect([reject(desk), desk.stage(), desk.told()]).toEqual([[], 'rejected', ['RETA TACK']]);
  });

  test('may be asked for by any retailer, and is refused for what the protocol lists', () => {
    const desk = asked();

    expect(
      [
        ask(desk, {}, 'RETB'),
        ask(desk),
        ask(desk, { number: 'R2', reason: 'Remove Meter' }),
        ask(desk, { number: 'R2', preferredDate: undefined }),
        ask(desk, { number: 'R2', ...OTHER_MIRN }),
        ask(desk, { actionType: 'Cancel' }, 'RETC'),
        ask(aDesk({ meterType: 'Interval' })),
        answer(desk, 'Initial', {}, 'NETB'),
        withdraw(desk, 'RETB'),
      ].flat(),
    ).toEqual([
      '3644 number',
      '3678 reason',
      '201 preferredDate',
      '3603 mirn',
      '3675 number',
      '3673 mirn',
      '3602 number',
      '3675 caseId',
    ]);
  });
});

describe('a verification', () => {
  const about = (desk) => ({ ...desk.named, number: 'V1', index: '200', readDate: '2027-07-01' });
  const ask = (desk, more = {}, sender = 'RETA') =>
    desk.send(sender, 'verifications', { ...about(desk), investigation: 'High Account', ...more });
  const answer = (desk, more = {}, sender = 'NETA') =>
    desk.send(sender, 'verification-responses', {
      ...about(desk),
      adjustment: 'Over Read',
      index: '150',
      ...more,
    });
  const read = () => aDesk({ lists }).read('2027-07-01', 'A', { currentIndex: '200' });
  function asked() {
    const desk = read();
    expect([ask(desk), desk.told()]).toEqual([[], ['NETA VERIFY-REQ']]);
    return desk;
  }

  test.each([
    ['9 23:59', 'met'],
    ['10 00:00', 'breached'],
  ])('answered on July %s is %s, and a correction is passed on', (when, completion) => {
    const desk = asked().at(when);

    expect([answer(desk, {}, 'NETB'), answer(desk), answer(desk), answer(desk, { index: '160' })]).toEqual([
      ['3602 number'],
      [],
      ['701'],
      [],
    ]);
    expect([desk.stage(), desk.duties(), desk.told()]).toEqual([
      'completed',
      { completion },
      ['RETA VERIFY-RESP', 'RETA VERIFY-RESP'],
    ]);
  });

  test('neither proposes nor gives a read that is dated in the future', () => {
    expect(ask(read(), { proposedIndex: '150', proposedDate: '2031-07-01' })).toEqual(['3673 proposedDate']);
    expect(answer(asked(), { readDate: '2031-07-01' })).toEqual(['3673 readDate']);
  });

  test.each([
    [{ readDate: '2027-07-02' }, 'RETA', '3646 readDate'],
    [{ index: '201' }, 'RETA', '3647 index'],
    [{ proposedIndex: '150' }, 'RETA', '3671 proposedDate'],
    [{ proposedDate: '2027-07-01' }, 'RETA', '3671 proposedIndex'],
    [{ index: '201' }, 'RETB', '3603 mirn'],
  ])('with %j from %s gets %s', (more, sender, expected) => {
    expect(ask(read(), more, sender)).toEqual([expected]);
  });

  test('cannot be answered before it is asked', () => {
    expect(answer(read())).toEqual(['3602 number']);
  });

  test.each(REJECTIONS)('is rejected by %s', (_, reject) => {
    const desk = asked();

    expect([reject(desk), desk.stage(), withdraw(desk)]).toEqual([[], 'rejected', ['3675 caseId']]);
  });

  test('is withdrawn by its retailer alone', () => {
    const desk = asked();

    expect([withdraw(desk, 'RETB'), withdraw(desk), withdraw(desk), answer(desk)]).toEqual([
      ['3675 caseId'],
      [],
      ['701'],
      ['3673'],
    ]);
    expect([desk.stage(), desk.duties(), desk.told()]).toEqual([
      'cancelled',
      { completion: 'dropped' },
      ['NETA SR-WITHDRAWN'],
    ]);
  });
});

describe('missing data', () => {
  const miss = (desk, requester = 'RETA') =>
    desk.siteEvent('DataMissing', { requester, provider: 'NETA', lastReadDate: '2027-05-01' });

  // 100 cubic metres at 38 MJ and a factor of 1.1 is 4180 MJ.
  const WHOLE = {
    ...{ reason: 'SCH', meterNumber: 'A1234', meterUnits: 'M', previousIndex: '0200', currentIndex: '0300' },
    ...{ volume: '100', heatingValue: '38', pressureCorrectionFactor: '1.1', energy: undefined },
    ...{ meterStatus: 'Turned on', nextScheduledReadDate: '2027-10-01' },
    ...{ hiLowFailure: 'N', capacityFailure: 'N', adjustmentReason: 'NC' },
  };
  const withReads = (desk, ...days) => days.reduce((each, day) => each.read(day, 'A', WHOLE), desk);

  test('is answered from the register, with the whole of each read after the last that the retailer has', () => {
    const desk = miss(withReads(aDesk().read('2027-05-01'), '2027-06-01', '2027-07-01'));

    const row = (from, to) =>
      `${desk.named.mirn},${desk.named.checksum},,SCH,A1234,M,200,${from},300,${to},100,38,1.1,4180,A,,,Turned on,2027-10-01,N,N,NC,,`;
    expect(textOf(letter(desk.mail(), 'RETA', 'METER-DATA'), 'CSVConsumptionData').split('\n')).toEqual([
      READ_HEADINGS,
      row('2027-05-01', '2027-06-01'),
      row('2027-06-01', '2027-07-01'),
    ]);
    expect(desk.stage()).toBe('completed');
  });

  test.each([
    ['a mandatory column', 'A', { ...WHOLE, meterNumber: undefined }],
    ['its method of estimation', 'E', WHOLE],
  ])('is left to the network operator if a read came to the register without %s', (_, type, row) => {
    const desk = miss(withReads(aDesk().read('2027-06-01', type, row), '2027-07-01'));

    expect([desk.stage(), desk.told()]).toEqual(['sent', []]);
  });

  test('gives a retailer none of another’s reads', () => {
    expect(miss(withReads(aDesk(), '2027-07-01'), 'RETB').told()).toEqual([]);
  });

  test.each([
    ['9 23:59', 'met'],
    ['10 00:00', 'breached'],
  ])('asked for twice waits as one request, and a read on July %s leaves it %s', (when, completion) => {
    const desk = miss(miss(aDesk({ lists })));

    withReads(desk.at(when), '2027-07-01', '2027-07-05');

    expect([desk.requests().length, desk.stage(), desk.duties(), desk.told()]).toEqual([
      1,
      'completed',
      { completion },
      ['RETA METER-DATA'],
    ]);
  });

  test('is completed by a later read that the network operator sends to that retailer', () => {
    const desk = miss(aDesk());
    const sent = (recipient, readOn) =>
      desk.siteEvent('ReadReceived', { sender: 'NETA', recipient, readOn, readType: 'A' }).stage();

    expect([sent('RETA', '2027-05-01'), sent('RETB', '2027-07-01'), sent('RETA', '2027-07-01')]).toEqual([
      'sent',
      'sent',
      'completed',
    ]);
    expect(desk.told()).toEqual([]);
  });

  test('can be rejected or withdrawn', () => {
    const [rejected, withdrawn] = [miss(aDesk()), miss(aDesk())];

    expect([rejected.reject('3603'), rejected.stage(), rejected.told()]).toEqual([
      [],
      'rejected',
      ['RETA TACK'],
    ]);
    expect([withdraw(withdrawn), withReads(withdrawn, '2027-07-01').stage()]).toEqual([[], 'cancelled']);
  });
});
