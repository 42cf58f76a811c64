import { describe, expect, test } from 'vitest';
import { amendReferenceData } from '../../../../rules/core/reference/check.ts';
import { revise } from '../../../../rules/core/reference/revise.ts';
import { rolesOn } from '../../../../rules/nz-gas/roles.ts';
import { codeFaults } from '../../../../rules/nz-gas/static/event-codes.ts';
import { deleteEntry, putEntry } from '../../../../rules/nz-gas/static/operator-entries.ts';
import { selectEntries } from '../../../../rules/nz-gas/static/tables.ts';
import { aMarket } from '../../../support/rules/market.ts';
import { LISTS } from '../../../support/rules/reference.ts';

const TODAY = '2027-03-01';
const named = (faults = []) => faults.map(({ code, field }) => `${code} ${field}`);
const put = (list, entry, refData = aMarket()) => putEntry(refData, list, entry, TODAY);

describe('an event’s codes', () => {
  const range = { owner: 'NETA', code: 'N6', from: '2026-01-01', to: '2026-12-31' };
  const faults = (lists, type, values, { owner = 'NETA', eventDate = '2026-06-01' } = {}) =>
    named(codeFaults({ type, owner, eventDate, values }, aMarket(lists)));

  test.each([
    ['2025-12-31', ['530 lossFactorCode']],
    ['2026-01-01', []],
    ['2026-12-31', []],
    ['2027-01-01', ['530 lossFactorCode']],
  ])('hold between their dates: %s', (eventDate, expected) => {
    expect(faults({ lossFactorCodes: [range] }, 'pricing', { lossFactorCode: 'N6' }, { eventDate })).toEqual(
      expected,
    );
  });

  test('are free where their owner has published none, and DOA stands only for a price', () => {
    const lists = { lossFactorCodes: [range], networkPriceCodes: [range] };
    const values = { lossFactorCode: 'DOA', networkPriceCategory: 'DOA' };
    expect(faults(lists, 'pricing', values)).toEqual(['530 lossFactorCode']);
    expect(faults(lists, 'pricing', values, { owner: 'NETB' })).toEqual([]);
    expect(faults(lists, 'pricing', { networkPriceCategory: 'N7' })).toEqual(['530 networkPriceCategory']);
  });

  test('keep to a list once the operator has made an entry in it', () => {
    const staticCodes = [
      { type: 'region', code: 'Tasman', description: 'New', from: '2026-01-01' },
      { type: 'region', code: 'Wanganui', description: 'Ended', to: '2026-05-31' },
    ];
    const counts = (lists) =>
      ['Tasman', 'OTAGO', 'Wanganui', 'Nowhere'].map((region) => faults(lists, 'address', { region }).length);
    expect([counts({}), counts({ staticCodes })]).toEqual([
      [0, 0, 0, 0],
      [0, 0, 1, 1],
    ]);
  });

  test('name a registered owner of equipment, once there is one', () => {
    const participants = [
      ...aMarket().participants,
      { code: 'LOGA', name: 'Loggers', roles: ['loggerOwner'] },
    ];
    const others = { correctorOwner: 'ELSE', telemetryOwner: 'NONE', advancedMeterOwner: 'NONE' };
    expect(
      ['LOGA', 'META', 'NONE', 'RETA'].map(
        (loggerOwner) => faults({ participants }, 'metering', { ...others, loggerOwner }).length,
      ),
    ).toEqual([0, 0, 0, 1]);
  });

  test('cannot be loaded with overlapping ranges', () => {
    const networkPriceCodes = [{ ...range, from: '2026-12-31', to: undefined }];
    expect(
      named(amendReferenceData(LISTS, aMarket({ networkPriceCodes: [range] }), { networkPriceCodes }).faults),
    ).toEqual(['532 networkPriceCodes[0].from']);
  });
});

describe('the operator’s entries', () => {
  const gate = { code: 'GATE0002', name: 'New', type: 'GN', network: 'NETA', from: TODAY, noticeDate: TODAY };
  const code = { type: 'region', code: 'Tasman', description: 'Tasman', from: TODAY };
  const retailer = {
    code: 'RETD',
    name: 'Retailer D',
    roles: ['retailer'],
    phone: '04 000 0000',
    physicalAddress: '1 Rimu Road',
    email: 'desk@example.com',
    fileCertified: false,
    from: TODAY,
  };

  test.each([
    ['gasGates', gate, []],
    ['gasGates', { ...gate, from: undefined, noticeDate: undefined }, ['101 from', '101 noticeDate']],
    ['gasGates', { ...gate, network: 'RETA' }, ['207 network']],
    ['gasGates', { ...gate, code: 'GATE0001' }, ['532 from']],
    ['gasGates', { ...gate, code: 'GATE0001', from: undefined, network: 'META' }, ['540 network']],
    ['gasGates', { ...gate, to: '2027-02-28' }, ['102 to']],
    ['gasGates', { ...gate, allocationFrom: TODAY, allocationTo: '2027-02-28' }, ['102 allocationTo']],
    ['staticCodes', code, []],
    ['staticCodes', { ...code, type: 'icpStatus' }, ['538 code']],
    ['staticCodes', { ...code, type: 'distributorId' }, ['102 code']],
    ['staticCodes', { ...code, type: 'switchType' }, ['102 type']],
    ['profiles', { code: 'S001', retailers: ['NOPE'], from: TODAY }, ['107 retailers']],
    ['participants', retailer, []],
    [
      'participants',
      { ...retailer, phone: undefined, fileCertified: true },
      ['101 phone', '101 ftpUserName'],
    ],
    ['participants', { ...retailer, ftpUserName: 'RETD' }, ['102 ftpUserName']],
    ['participants', { ...retailer, roles: ['retailer', 'viewer'] }, ['539 roles']],
    ['participants', { code: 'LOGA', name: 'Loggers', roles: ['loggerOwner'] }, []],
  ])('%s, case %#', (list, entry, expected) => {
    expect(named(put(list, entry).faults)).toEqual(expected);
  });

  test('an FTP name is one participant’s, and roles end on the cease date', () => {
    const { refData } = put('participants', { ...retailer, ftpUserName: 'retd', to: '2027-03-31' }).value;
    const rival = { ...retailer, code: 'RETE', ftpUserName: 'retd' };
    expect(named(put('participants', rival, refData).faults)).toEqual(['108 ftpUserName']);
    expect(['2027-03-31', '2027-04-01'].map((on) => rolesOn(refData, 'RETD', on))).toEqual([
      ['retailer'],
      [],
    ]);
  });

  test('the standing meter locations stay when one is added, and one can be deleted', () => {
    const { refData } = put('meterLocations', { code: 'ROOF', description: 'Roof', from: TODAY }).value;
    const left = deleteEntry(refData, 'meterLocations', { code: 'OTHR' }).value;
    expect(selectEntries(left, 'meterLocations', {}, TODAY).map((entry) => entry.code)).toEqual(
      'BDRY FRNT INSD LEFT REAR RGHT ROOF'.split(' '),
    );
    expect(named(deleteEntry(left, 'meterLocations', { code: 'OTHR' }).faults)).toEqual(['537 from']);
  });

  test('a gate remembers who ended it through later changes, and a repeat leaves no trace', () => {
    const step = (refData, entry, logon) =>
      revise(LISTS, refData, put('gasGates', entry, refData).value.refData, {
        at: new Date(0),
        company: 'operator',
        logon,
      });
    const ended = { ...gate, to: '2027-06-30' };
    const { refData } = step(
      step(aMarket(), ended, 'first').refData,
      { ...ended, name: 'Renamed' },
      'second',
    );
    expect(refData.gasGates[1]).toMatchObject({ changed: { by: 'second' }, expired: { by: 'first' } });
    expect(step(refData, { ...ended, name: 'Renamed' }, 'third')).toEqual({ refData, entries: [] });
  });
});
