import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { entryOn, withChange } from '../../../../rules/au-gas/registry/history.ts';
import { regionContext } from '../../../../rules/au-gas/registry/step.ts';
import { periodsOf } from '../../../../rules/au-gas/registry/views.ts';
import { textOf } from '../../../support/asexml.ts';
import { plusDays } from '../../../support/rules/clock.ts';
import { aSite, letter, local } from '../../../support/rules/sites.ts';
import { aTransfer } from '../../../support/rules/transfers.ts';

const change = (site, date, items, sender) =>
  site.notify('data-changes', { date, reason: 'Survey', ...items }, sender);
const ZONE = { gasZone: '11071' };

describe('cl 28: a data change', () => {
  test.each([
    // Six weeks back is 25 May, and WA Day adds one more.
    ['30 business days back', '2027-05-24', ZONE, []],
    ['further back', '2027-05-23', ZONE, ['3014 date']],
    ['30 business days ahead', '2027-08-17', ZONE, []],
    ['further ahead', '2027-08-18', ZONE, ['3014 date']],
    ['to an unknown zone', '2027-07-06', { gasZone: '19991' }, ['202 gasZone']],
    ['to a network that is none', '2027-07-06', { network: 'RETB' }, ['202 network']],
    ['of SA’s base load in WA', '2027-07-06', { baseLoad: '1.5' }, ['3014 baseLoad']],
    ['of nothing', '2027-07-06', {}, ['3014']],
  ])('%s', (_, date, items, faults) => {
    expect(change(aSite(), date, items)).toEqual(faults);
  });

  test('needs the site’s network operator, a live MIRN, and no open case', () => {
    expect(change(aSite(), '2027-07-06', ZONE, 'NETB')).toEqual(['3013 mirn']);
    expect(change(aSite({ status: 'Deregistered' }), '2027-07-06', ZONE)).toEqual(['3410 mirn']);
    expect(change(aTransfer('PEN'), '2027-07-06', ZONE)).toEqual(['3200 mirn']);
  });

  test('to a new network gives that network all the standing data, and the site from its day', () => {
    const site = aSite();
    change(site, '2027-07-12', { network: 'NETB' });
    expect(
      site.mail().map(({ recipient, content }) => [recipient, textOf(content, 'SupplyPointCode')]),
    ).toEqual([
      ['RETA', undefined],
      ['NETA', undefined],
      ['NETB', 'Basic'],
    ]);
    expect(site.confirm('Decommissioned', '2027-07-06', 'NETB')).toEqual(['3013 mirn']);
    expect(site.at('2027-07-12').confirm('Decommissioned', '2027-07-12', 'NETB')).toEqual([]);
  });

  test('cl 373: a site that has had an interval meter is never again small', () => {
    const site = aSite();
    change(site, '2027-07-01', { meterType: 'Interval' });
    change(site, '2027-07-05', { meterType: 'Basic' });
    expect([site.on('2027-06-30').smallUse, site.on('2027-07-05').smallUse]).toEqual([true, false]);
  });

  test('backdated past a transfer, it reaches both retailers, names neither, and leaves the past readable', () => {
    const site = aTransfer('COM').at('2027-07-20');
    change(site, '2027-07-01', ZONE);
    const mail = site.mail();
    for (const to of ['RETA', 'RETB', 'NETA']) expect(letter(mail, to, 'DSD')).not.toContain('<Party>');
    const periods = (asAt) =>
      periodsOf(regionContext({ refData: site.refData, region: 'wa' }, site.now()), site.record(), {
        from: '2027-06-01',
        to: '2027-07-20',
        asAt,
      }).map(({ from, to, retailer, gasZone }) => `${from} ${to} ${retailer} ${gasZone}`);
    expect(periods()).toEqual([
      '2027-06-01 2027-06-30 RETA 11061',
      '2027-07-01 2027-07-12 RETA 11071',
      '2027-07-13 2027-07-20 RETB 11071',
    ]);
    expect(periods(local('2027-07-20 09:59'))).toEqual([
      '2027-06-01 2027-07-12 RETA 11061',
      '2027-07-13 2027-07-20 RETB 11061',
    ]);
    expect(periods(local('2027-07-14 09:59'))).toEqual(['2027-06-01 2027-07-20 RETA 11061']);
  });
});

test('on any day, as at any time, each item is as the last change of it then known left it', () => {
  const given = aSite().record();
  const ITEMS = ['retailer', 'gasZone', 'network'];
  const dayOf = (offset) => plusDays('2027-06-01', offset);
  const timeOf = (index) => new Date(local('2027-07-07').getTime() + index * 1000);
  const changes = fc.array(fc.record({ day: fc.nat(5), items: fc.subarray(ITEMS, { minLength: 1 }) }), {
    maxLength: 8,
  });
  const property = fc.property(changes, (drawn) => {
    const made = drawn.map(({ day, items }, index) => ({
      effectiveOn: dayOf(day),
      reason: 'DCR004',
      changedBy: 'NETA',
      items: Object.fromEntries(items.map((item) => [item, `value ${index}`])),
    }));
    const { history } = made.reduce((site, each, index) => withChange(site, each, timeOf(index)), given);
    for (const index of made.keys()) {
      const known = made.slice(0, index + 1).sort((a, b) => a.effectiveOn.localeCompare(b.effectiveOn));
      for (const day of [-1, 0, 1, 2, 3, 4, 5].map(dayOf)) {
        const expected = Object.assign(
          { ...given.history[0] },
          ...known.filter(({ effectiveOn }) => effectiveOn <= day).map(({ items }) => items),
        );
        const found = entryOn(history, day, timeOf(index));
        expect(ITEMS.map((item) => found[item])).toEqual(ITEMS.map((item) => expected[item]));
      }
    }
  });
  fc.assert(property, { seed: 6, numRuns: 200 });
});
