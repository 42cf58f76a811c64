import { expect, test } from 'vitest';
import { textOf } from '../../../support/asexml.ts';
import { aSite, letter, local } from '../../../support/rules/sites.ts';

const WA = {
  transmissionZone: '11',
  heatingValueZone: '061',
  retailer: 'RETA',
  meterType: 'Basic',
  annualConsumption: '20000',
  date: '2027-07-01',
};
const SA = { transmissionZone: '21', heatingValueZone: '011' };

function connect(changes = {}, { sender = 'NETA', ...setting } = {}) {
  const site = aSite({ mirn: '5600012357', ...setting });
  return { site, faults: site.notify('connections', { ...WA, ...changes }, sender) };
}

test('cl 51(a): a connection holds from its own day, and its user and network operator are told', () => {
  const { site } = connect();
  expect(site.record().history).toMatchObject([
    {
      status: 'Commissioned',
      retailer: 'RETA',
      network: 'NETA',
      gasZone: '11061',
      effectiveOn: '2027-07-01',
      recordedAt: local('2027-07-06'),
    },
  ]);
  const mail = site.mail();
  expect(mail.map(({ recipient }) => recipient).sort()).toEqual(['NETA', 'RETA']);
  const names = ['DataChangeReasonCode', 'MIRNCommissionedDate', 'LastModifiedDateTime', 'LastModifiedBy'];
  expect(names.map((name) => textOf(letter(mail, 'RETA', 'DSD'), name))).toEqual([
    'DCR007',
    '2027-07-01',
    '2027-07-01T10:00:00.000+10:00',
    'NETA',
  ]);
});

test.each([
  ['a wrong checksum', { checksum: 8 }, {}, ['3662 checksum']],
  ['a day to come', { date: '2027-07-07' }, {}, ['3411 date']],
  ['an unknown zone', { heatingValueZone: '999' }, {}, ['202 heatingValueZone']],
  ['another network’s zone', {}, { sender: 'NETB' }, ['3013 heatingValueZone']],
  ['a retailer as sender', {}, { sender: 'RETA' }, ['3400', '3013 heatingValueZone']],
  ['a user that is no retailer', { retailer: 'NETB' }, {}, ['3400 retailer']],
  [
    'a suspended user',
    {},
    { lists: { suspensions: [{ region: 'wa', participant: 'RETA', from: '2027-07-06' }] } },
    ['3018 retailer'],
  ],
  [
    'no shipper',
    {},
    { lists: { shipperContracts: [{ region: 'wa', subNetwork: '1106', retailer: 'RETB' }] } },
    ['3011 retailer'],
  ],
  ['no anticipated use in WA', { annualConsumption: undefined }, {}, ['201 annualConsumption']],
  ['no base load or heating rate in SA', SA, { region: 'sa' }, ['201 baseLoad', '201 heatingRate']],
])('cl 67: it is refused for %s', (_, changes, setting, expected) => {
  const { site, faults } = connect(changes, setting);
  expect([faults, site.record(), site.told()]).toEqual([expected, undefined, []]);
});

test.each([
  [{ annualConsumption: '999999' }, true],
  [{ annualConsumption: '1000000' }, false],
  [{ meterType: 'Interval', annualConsumption: undefined }, false],
])('cl 373: with %j, small use is %s', (changes, smallUse) => {
  expect(connect(changes).site.on('2027-07-01').smallUse).toBe(smallUse);
});

test('cl 163(f): its first read starts on the day of connection', () => {
  const { site } = connect();
  expect(site.read('2027-07-05', 'A', { previousReadDate: '2027-07-02' })).toEqual(['3204 previousReadDate']);
  expect(site.read('2027-07-05', 'A', { previousReadDate: '2027-07-01' })).toEqual([]);
});

test('cl 33 and 64: a wrong connection is voided from its first day, and its MIRN is never used again', () => {
  const { site } = connect();
  const undo = (date, sender) => site.notify('corrections', { of: 'newConnection', date }, sender);
  site.mail();
  expect([undo('2027-07-02'), undo('2027-07-01', 'NETB'), undo('2027-07-01')]).toEqual([
    ['3411 date'],
    ['3013 mirn'],
    [],
  ]);
  expect(site.told()).toEqual(['NETA DSD', 'NETA ECNND-CONF-NOTF', 'RETA DSD', 'RETA ECNND-CONF-NOTF']);
  expect(site.record().history.map(({ status, effectiveOn }) => `${status} ${effectiveOn}`)).toEqual([
    'Commissioned 2027-07-01',
    'Deregistered 2027-07-01',
  ]);
  expect([undo('2027-07-01'), site.notify('connections', WA)]).toEqual([['3400 of'], ['3413 mirn']]);
});

test('cl 33(h): a connection of over 425 days ago stands', () => {
  const site = aSite();
  expect(site.notify('corrections', { of: 'newConnection', date: site.record().commissionedOn })).toEqual([
    '3411 date',
  ]);
});
