import { expect, test } from 'vitest';
import { faultsIn } from '../../../support/rules/faults.ts';
import { aSite } from '../../../support/rules/sites.ts';

const periodsOf = (site) =>
  site.record().reads.map(({ from, to, type, energy }) => `${from} ${to} ${type} ${energy}`);
const from = (previousReadDate, more) => ({ previousReadDate, ...more });

/** The periods in the note to cl 163. */
function readTwice(type = 'A') {
  const site = aSite();
  site.read('2027-03-08', type, from('2027-02-05'));
  site.read('2027-04-12', type);
  return site;
}

test.each([
  ['follows on', '2027-07-06', {}, []],
  ['shows no use', '2027-07-06', { energy: '0' }, []],
  ['leaves a gap', '2027-07-06', from('2027-04-13'), ['3204 previousReadDate']],
  ['overlaps', '2027-07-06', from('2027-04-11'), ['3204 previousReadDate']],
  ['shortens the last period', '2027-04-11', from('2027-03-08'), ['3204 previousReadDate']],
  ['lengthens an earlier one', '2027-03-09', from('2027-02-05'), ['3204 previousReadDate']],
  ['ends as it starts', '2027-04-12', {}, ['3205 currentReadDate']],
  ['is dated tomorrow', '2027-07-07', {}, ['3205 currentReadDate']],
  ['is of another network’s site', '2027-07-06', { sender: 'NETB' }, ['3209 mirn']],
  ['is from the retailer', '2027-07-06', { sender: 'RETA' }, ['3209 mirn']],
  [
    'has nothing to work its energy from',
    '2027-07-06',
    { energy: undefined, volume: '200' },
    ['3213 energy'],
  ],
])('cl 163: a read that %s', (_, to, more, faults) => {
  const site = readTwice();
  expect([site.read(to, 'A', more), periodsOf(site).length]).toEqual([faults, faults.length > 0 ? 2 : 3]);
});

test('cl 163: it needs its checksum, an active sender, and a start at most 425 days ago', () => {
  const site = aSite({ lists: { suspensions: [{ region: 'wa', participant: 'NETA', from: '2027-07-07' }] } });
  expect(site.read('2027-07-01', 'A', { checksum: (site.named.checksum + 1) % 10 })).toEqual([
    '3210 checksum',
  ]);
  expect(site.read('2027-07-01', 'A', from('2026-05-06'))).toEqual(['3655 previousReadDate']);
  expect(site.read('2027-07-01', 'A', from('2026-05-07'))).toEqual([]);
  expect(site.at('2027-07-07').read('2027-07-02')).toEqual(['3018']);
});

test('cl 163(h): it covers no day from a removal on, though the last period may still be replaced', () => {
  const site = readTwice();
  site.confirm('Deregistered', '2027-04-12');
  expect([site.read('2027-04-13'), site.read('2027-04-12', 'S', from('2027-03-08'))]).toEqual([
    ['3410 currentReadDate'],
    [],
  ]);
});

test.each([
  ['E', 'EADS'],
  ['A', 'ADS'],
  ['D', 'ADS'],
  ['S', 'S'],
])('cl 164: a read of type %s is replaced by %s only', (held, better) => {
  for (const type of 'EADS') {
    const site = readTwice(held);
    const faults = site.read('2027-03-08', type, from('2027-02-05', { energy: '42' }));
    const [expected, first] = better.includes(type) ? [[], `${type} 42`] : [['3676 type'], `${held} 5000`];
    expect([faults, periodsOf(site)]).toEqual([
      expected,
      [`2027-02-05 2027-03-08 ${first}`, `2027-03-08 2027-04-12 ${held} 5000`],
    ]);
  }
});

test('cl 163(f)(iv): the last period may be lengthened, but not by a worse read', () => {
  const site = readTwice();
  expect(['E', 'A'].map((type) => site.read('2027-05-03', type, from('2027-03-08')))).toEqual([
    ['3676 type'],
    [],
  ]);
  expect(periodsOf(site)).toEqual(['2027-02-05 2027-03-08 A 5000', '2027-03-08 2027-05-03 A 5000']);
});

test('energy is worked out if it is not given, and taken with a warning if its measures disagree', () => {
  const site = aSite();
  const measures = { volume: '200', heatingValue: '39.81', pressureCorrectionFactor: '1.0989' };
  const warnings = [undefined, '08749', '8750'].map((energy, index) => {
    site.read(`2027-07-0${index + 1}`, 'A', { ...measures, energy });
    return faultsIn(site.verdict().warnings);
  });
  expect([site.record().reads.map(({ energy }) => energy), warnings]).toEqual([
    ['8749', '8749', '8750'],
    [[], [], ['3214 energy']],
  ]);
});

test('only the latest read says which meter is there', () => {
  const site = readTwice();
  site.read('2027-07-01', 'A', { meterNumber: 'NEW1' });
  site.read('2027-03-08', 'A', from('2027-02-05', { meterNumber: 'OLD1' }));
  expect(site.record().details.meterNumber).toBe('NEW1');
});

test('a read of over a hundred times the site’s highest daily use is taken with a warning', () => {
  const warningsOf = (energy) => {
    const site = aSite();
    site.read('2027-03-11', 'A', from('2027-03-01', { energy: '500' }));
    expect(site.read('2027-03-21', 'A', { energy })).toEqual([]);
    return faultsIn(site.verdict().warnings);
  };
  expect([warningsOf('50000'), warningsOf('50001')]).toEqual([[], ['3214 energy']]);
});
