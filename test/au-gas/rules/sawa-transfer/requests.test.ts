import { describe, expect, test } from 'vitest';
import { aTransfer, aTransferSite, EARLIEST } from '../../../support/rules/transfers.ts';

const suspended = (participant, from = '2027-07-01') => ({
  lists: { suspensions: [{ region: 'wa', participant, from }] },
});
const shipper = (retailer, more) => ({
  lists: { shipperContracts: [{ region: 'wa', subNetwork: '1106', retailer, ...more }] },
});
const interval = { meterType: 'Interval' };

describe('cl 83: a request', () => {
  test.each([
    ['on the fifth business day', {}, ['request', EARLIEST], []],
    ['on the fourth', {}, ['request', '2027-07-12'], ['3002 proposedDate']],
    ['lodged on a Saturday, for Friday', { at: '2027-07-10' }, ['request', '2027-07-16'], []],
    ['over WA Day', { at: '2027-06-01' }, ['request', '2027-06-08'], ['3002 proposedDate']],
    ['on day 102', interval, ['request', '2027-10-16'], []],
    ['on day 103', interval, ['request', '2027-10-17'], ['3002 proposedDate']],
    ['for a basic meter on a Saturday', {}, ['request', '2027-07-17'], ['3001 proposedDate']],
    [
      'the same, where that is agreed',
      { lists: { timers: [{ region: 'wa', basicOnBusinessDay: false }] } },
      ['request', '2027-07-17'],
      [],
    ],
    ['to move in today', {}, ['moveIn', '2027-07-06'], []],
    ['to move in yesterday', {}, ['moveIn', '2027-07-05'], ['3002 proposedDate']],
    ['to move in at an interval meter', interval, ['moveIn'], ['3022 changeReason', '3022 changeReason']],
    ['at a disconnected site', { status: 'Decommissioned' }, ['request'], []],
    ['at a removed site', { status: 'Deregistered' }, ['request'], ['3035 mirn']],
    ['at an unknown MIRN', { mirn: '5600012357' }, ['request'], ['3038 mirn']],
    ['from the current user', {}, ['request', EARLIEST, 'RETA'], ['3011 mirn']],
    ['from the RoLR', {}, ['request', EARLIEST, 'LAST'], ['3029']],
    ['from a network operator', {}, ['request', EARLIEST, 'NETB'], ['3029']],
    ['from a suspended user', suspended('RETB'), ['request'], ['3018']],
    ['with a shipper', shipper('RETB'), ['request'], []],
    ['with none', shipper('RETC'), ['request'], ['3011']],
    ['with one whose contract ends first', shipper('RETB', { to: '2027-07-12' }), ['request'], ['3011']],
  ])('%s', (_, setting, [verb, ...given], faults) => {
    expect(aTransferSite(setting)[verb](...given)).toEqual(faults);
  });

  test('lists every fault: form, site, sender, date', () => {
    const site = aTransfer('REQ', suspended('RETC'));
    site.named.checksum = (site.named.checksum + 1) % 10;
    expect(site.request('2027-07-07', 'RETC')).toEqual([
      '3662 checksum',
      '3022 mirn',
      '3018',
      '3002 proposedDate',
    ]);
  });

  test.each(['REQ', 'OBJ', 'PEN'])('must wait for the end of another that is at %s', (stage) => {
    const site = aTransfer(stage);
    expect(site.request('2027-08-02', 'RETC')).toEqual(['3022 mirn']);
    site.withdraw();
    expect(site.request('2027-08-02', 'RETC')).toEqual([]);
  });

  test('goes by the meter that will be there on its day', () => {
    const site = aTransferSite();
    site.notify('data-changes', { date: '2027-07-09', reason: 'Upgrade', meterType: 'Interval' });
    site.request();
    expect(site.at(`${EARLIEST} 08:00`).stage()).toBe('COM');
  });
});

describe('cl 95: a withdrawal', () => {
  test('is for the requester alone, while it is active and the request is open', () => {
    expect(aTransfer('PEN').withdraw('RETA')).toEqual(['3026 requestId']);
    expect(aTransfer('PEN', suspended('RETB', '2027-07-07')).withdraw()).toEqual(['3018']);
    expect(aTransfer('COM').withdraw()).toEqual(['3025 requestId']);
  });

  test('at an interval meter must come two business days before', () => {
    expect(aTransfer('PEN', interval).at('2027-07-09 23:59').withdraw()).toEqual([]);
    expect(aTransfer('PEN', interval).at('2027-07-10 00:00').withdraw()).toEqual(['3411 requestId']);
  });
});

describe('cl 88: an objection', () => {
  test.each([
    ['the current user', {}, 'RETA', 'USER', ['3030 role']],
    ['the current user, as a network', {}, 'RETA', 'NO', ['3030 role']],
    ['another retailer', {}, 'RETC', 'USER', ['3016 requestId']],
    ['another network', {}, 'NETB', 'NO', ['3013 requestId']],
    ['a suspended network', suspended('NETA'), 'NETA', 'NO', ['3018']],
    ['the RoLR that supplies the site', { retailer: 'LAST' }, 'LAST', 'ROLR', []],
    ['the same in SA', { retailer: 'LAST', region: 'sa' }, 'LAST', 'ROLR', ['3030 role']],
    ['a RoLR that does not', {}, 'LAST', 'ROLR', ['3016 requestId']],
    ['a current user that is no RoLR', {}, 'RETA', 'ROLR', ['3007 role']],
  ])('from %s', (_, setting, sender, role, faults) => {
    const site = aTransfer('REQ', setting);
    expect([site.object(sender, role), site.stage()]).toEqual([faults, faults.length > 0 ? 'REQ' : 'OBJ']);
  });

  test('must be lodged before 17:00, and so must its withdrawal', () => {
    expect(aTransfer('REQ').at('2027-07-08 16:59:59').object()).toEqual([]);
    expect(aTransfer('REQ').at('2027-07-08 17:00').object()).toEqual(['3028 requestId']);
    expect(aTransfer('OBJ').at('2027-07-12 16:59:59').withdrawObjection()).toEqual([]);
    expect(aTransfer('OBJ').at('2027-07-12 17:00').withdrawObjection()).toEqual([
      '3028 objectionId',
      '3032 requestId',
    ]);
  });

  test('is withdrawn once, by whoever raised it', () => {
    const site = aTransfer('OBJ');
    expect(site.withdrawObjection('RETB', site.transfer().objections[0])).toEqual(['3033 objectionId']);
    expect(site.withdrawObjection('NETA', { id: '999', role: 'NO' })).toEqual(['3007 objectionId']);
    expect([site.withdrawObjection(), site.withdrawObjection()]).toEqual([[], ['3027 objectionId']]);
  });

  test('each of two has its own window, and either left standing cancels', () => {
    const twice = () => {
      const site = aTransfer('OBJ', { retailer: 'LAST' });
      site.at('2027-07-08').object('LAST', 'ROLR');
      site.withdrawObjection('NETA');
      return site;
    };
    const standing = twice();
    expect([standing.at('2027-07-13 16:59').stage(), standing.at('2027-07-13 17:00').stage()]).toEqual([
      'OBJ',
      'CAN',
    ]);
    const withdrawn = twice();
    withdrawn.withdrawObjection('LAST');
    expect([withdrawn.at('2027-07-13 16:59').stage(), withdrawn.at('2027-07-13 17:00').stage()]).toEqual([
      'REQ',
      'PEN',
    ]);
  });
});

test('an alert is the current user’s, in its own name, about an open transfer', () => {
  expect(aTransfer('PEN').alert('RETC')).toEqual(['3016 requestId']);
  expect(aTransfer('PEN').alert('RETA', 'Stop', 'RETC')).toEqual(['3407 participant']);
  expect(aTransfer('COM').alert()).toEqual(['3031 requestId']);
});
