import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { declinedFaults } from '../../../../rules/nz-gas/notification/preferences.ts';
import { enter, reverse } from '../../../../rules/nz-gas/registry/history.ts';
import { plusDays } from '../../../support/rules/clock.ts';
import { anEvent, firstEvents, historyOf, STAMP } from '../../../support/rules/register.ts';
import { noticesBetween, told } from './support.ts';

const HELD = historyOf(firstEvents({ since: '2004-01-01' }));
const BY_SWITCH = { ...STAMP, caseId: 'SW-1' };
const retail = (date, retailer, meterOwner = 'META') =>
  anEvent('retailer', date, { owner: retailer, retailer, meterOwner });
const entering = (history, event, state) => noticesBetween(history, enter(history, event, STAMP), state);
const without = (history, number, stamp = STAMP) =>
  reverse(history, (event) => event.number === number, stamp);

describe('filtering-up', () => {
  // The example of section 3.9: metering of 1 March, inserted before metering of 1 May.
  const history = historyOf(
    [
      retail('2004-03-01', 'RETB'),
      anEvent('network', '2004-04-01', { distributor: 'NETB' }),
      retail('2004-04-30', 'RETC', 'METB'),
      retail('2004-05-01', 'RETD', 'METC'),
      anEvent('metering', '2004-05-01'),
    ],
    HELD,
  );
  const inserted = enter(history, anEvent('metering', '2004-03-01'), STAMP);
  const MARCH_AND_APRIL = ['META', 'METB', 'NETA', 'NETB', 'RETB', 'RETC'];

  test('an insertion is told to the owners from its date up to, but not including, the next of its type', () => {
    expect(told(noticesBetween(history, inserted))).toEqual(MARCH_AND_APRIL);
  });

  test.each([
    ['reversal', 'R', without(inserted, inserted.length)],
    [
      'replacement',
      'A',
      enter(inserted, anEvent('metering', '2004-03-01', { meterIdentifier: 'M2' }), STAMP),
    ],
  ])('so is its %s, in one row of type %s', (_, notificationType, after) => {
    const notices = noticesBetween(inserted, after);
    expect(notices).toMatchObject([{ notificationType, eventType: 'metering', eventDate: '2004-03-01' }]);
    expect(told(notices)).toEqual(MARCH_AND_APRIL);
  });

  test('with no later event of its type, every owner since is told', () => {
    expect(told(entering(history, anEvent('address', '2004-04-30')))).toEqual([
      'METB',
      'METC',
      'NETB',
      'RETC',
      'RETD',
    ]);
  });

  test('the owners are those at the change, whatever happens before it is told', () => {
    const later = historyOf([retail('2004-03-01', 'RETE')], without(inserted, inserted.length));
    expect(told(noticesBetween(history, inserted, { later }))).toEqual(MARCH_AND_APRIL);
  });
});

test('owners hear that their ownership starts and ends', () => {
  expect(told(entering(HELD, retail('2004-06-01', 'RETB', 'METB')))).toEqual([
    'META',
    'METB',
    'NETA',
    'RETA',
    'RETB',
  ]);
});

describe('the table of section 3.9', () => {
  const CODES = { distributor: 'NETA', retailer: 'RETA', meterOwner: 'META' };
  const TABLE = {
    network: 'MMO',
    pricing: 'MMO',
    address: 'MMO',
    status: 'MMO',
    retailer: 'OMM',
    switch: 'MMO',
    metering: 'OMM',
  };
  const cells = Object.entries(TABLE).flatMap(([topic, row]) =>
    Object.keys(CODES).map((role, column) => [topic, role, row[column] === 'M' ? 'mandatory' : 'optional']),
  );

  test.each(cells)('%s to the %s is %s', (topic, role, duty) => {
    const [type, stamp] = topic === 'switch' ? ['retailer', BY_SWITCH] : [topic, STAMP];
    const notices = noticesBetween(HELD, enter(HELD, anEvent(type, '2004-02-01'), stamp));
    const declined = { [role]: [topic] };
    const others = { [role]: Object.keys(TABLE).filter((each) => each !== topic) };

    expect(told(notices, { [CODES[role]]: others })).toEqual(['META', 'NETA', 'RETA']);
    expect(told(notices, { [CODES[role]]: declined }).includes(CODES[role])).toBe(duty === 'mandatory');
    expect(declinedFaults(declined, [role]).map(({ code }) => code)).toEqual(
      duty === 'mandatory' ? ['280'] : [],
    );
  });

  test('a reversal is a switch’s if a withdrawal made it, whoever made the event', () => {
    const switched = enter(HELD, retail('2004-06-01', 'RETB'), BY_SWITCH);
    const topicOf = (stamp) => noticesBetween(switched, without(switched, switched.length, stamp))[0].topic;
    expect([topicOf(BY_SWITCH), topicOf(STAMP)]).toEqual(['switch', 'retailer']);
  });
});

test('a participant in several roles is told once, unless it declines in all of them', () => {
  const history = historyOf([retail('2004-01-01', 'RETA', 'NETA')], HELD);
  const pricing = entering(history, anEvent('pricing', '2004-02-01'));
  const metering = entering(history, anEvent('metering', '2004-02-01'));
  const declined = { NETA: { distributor: ['metering'], meterOwner: ['pricing'] } };
  expect([told(pricing), told(pricing, declined), told(metering, declined)]).toEqual(
    Array(3).fill(['NETA', 'RETA']),
  );
  // Its role at other ICPs is no reason to tell it of this one.
  expect(told(entering(HELD, anEvent('metering', '2004-02-01')), declined)).toEqual(['META', 'RETA']);
});

describe('before the uplift', () => {
  const READY = historyOf(
    firstEvents({
      since: '2004-01-01',
      network: { expectedRetailer: 'RETC' },
      retailer: null,
      metering: null,
    }),
  );
  const placeholder = {
    type: 'placeholder',
    eventDate: '2004-02-01',
    owner: 'META',
    values: { meterOwner: 'META' },
  };
  const metered = historyOf([placeholder, anEvent('metering', '2004-02-01')], READY);

  test('the expected retailer is told, and so is one that is expected no longer', () => {
    const notices = entering(READY, anEvent('network', '2004-01-01', { expectedRetailer: 'RETB' }));
    expect(told(notices)).toEqual(['NETA', 'RETB', 'RETC']);
  });

  test('a meter owner’s metering is told, and its placeholder is not', () => {
    const notices = noticesBetween(READY, metered);
    expect(notices.map(({ eventType }) => eventType)).toEqual(['metering']);
    expect(told(notices)).toEqual(['META', 'NETA', 'RETC']);
  });

  test('an event that moves to an earlier date is taken back from its old one (DM-010)', () => {
    const old = READY.find(({ type }) => type === 'address');
    const notices = noticesBetween(READY, enter(READY, { ...old, eventDate: '2003-12-01' }, STAMP, old));
    expect(notices).toMatchObject([
      { notificationType: 'R', eventType: 'address', eventDate: '2004-01-01' },
      { notificationType: 'A', eventType: 'address', eventDate: '2003-12-01' },
    ]);
  });

  test('after it the expected retailer hears no more, even of earlier dates', () => {
    const uplifted = historyOf([retail('2004-03-01', 'RETA')], metered);
    expect(told(entering(uplifted, anEvent('address', '2004-01-15')))).toEqual(['META', 'NETA', 'RETA']);
  });
});

test('during a withdrawal both retailers hear of the distributor’s changes (RW-010 rule 6)', () => {
  const toldOf = (type) =>
    told(entering(HELD, anEvent(type, '2004-02-01'), { withdrawing: ['RETA', 'RETB'] }));
  expect(toldOf('pricing')).toEqual(['META', 'NETA', 'RETA', 'RETB']);
  expect(toldOf('metering')).toEqual(['META', 'NETA', 'RETA']);
});

test('whatever the changes, those told are those that a walk through the days finds', () => {
  const DAYS = 12;
  const TYPES = ['network', 'retailer', 'metering', 'address'];
  const step = fc.record({
    type: fc.constantFrom(...TYPES),
    day: fc.nat(DAYS - 1),
    reverses: fc.boolean(),
    first: fc.constantFrom('AAAA', 'BBBB', 'CCCC', 'DDDD', 'EEEE'),
    second: fc.constantFrom('AAAA', 'FFFF', 'GGGG', 'HHHH'),
  });

  // The model is a grid of days for each type, and knows nothing of events' numbers or states.
  const ownersOn = (grid, day, uplifted) => {
    const [network, retailer] = ['network', 'retailer'].map((type) =>
      grid[type].slice(0, day + 1).findLast(Boolean),
    );
    return [
      network?.first,
      retailer?.first,
      retailer?.second,
      uplifted || retailer ? undefined : network?.second,
    ];
  };

  const property = fc.property(fc.array(step, { minLength: 5, maxLength: 30, size: 'max' }), (steps) => {
    let grid = Object.fromEntries(TYPES.map((type) => [type, Array(DAYS).fill(null)]));
    let history = [];
    const changes = steps.map(({ type, day, reverses, first, second }) => {
      const [old, before, eventDate] = [grid, history, plusDays('2004-02-25', day)];
      const removes = reverses && grid[type][day];
      grid = { ...grid, [type]: grid[type].with(day, removes ? null : { first, second }) };
      const values = {
        network: { distributor: first, expectedRetailer: second },
        retailer: { retailer: first, meterOwner: second },
      }[type];
      history = removes
        ? reverse(history, (event) => event.type === type && event.eventDate === eventDate, STAMP)
        : enter(history, anEvent(type, eventDate, values), STAMP);

      const owners = [];
      for (let on = day; on < DAYS && (on === day || !grid[type][on]); on += 1)
        owners.push(...[old, grid].flatMap((side) => ownersOn(side, on, grid.retailer.some(Boolean))));
      return { before, after: history, expected: [...new Set(owners)].filter(Boolean).sort() };
    });
    for (const { before, after, expected } of changes)
      expect(told(noticesBetween(before, after, { later: history }))).toEqual(expected);
  });
  fc.assert(property, { seed: 8, numRuns: 60 });
});
