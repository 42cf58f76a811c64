import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { enter, heldSince, reverse, valuesOn } from '../../../../rules/nz-gas/registry/history.ts';
import { meteringOn, stateOn } from '../../../../rules/nz-gas/registry/state.ts';
import { plusDays } from '../../../support/rules/clock.ts';
import { anEvent, firstEvents, historyOf, STAMP } from '../../../support/rules/register.ts';

const BY_FILE = { by: 'NETA', at: '2027-03-01T00:00:00.000Z', method: 'file', fileName: 'streets.txt' };
const street = (date, name) => anEvent('address', date, { street: name });
const streetOn = (history, date) => valuesOn(history, 'address', date)?.street;

describe('an event', () => {
  test('applies from its date until the next of its type, in whatever order they were entered', () => {
    const history = historyOf([street('2027-03-10', 'Later'), street('2027-03-02', 'Earlier')]);
    const dates = ['2027-03-01', '2027-03-02', '2027-03-09', '2027-03-10'];

    expect(dates.map((date) => streetOn(history, date))).toEqual([undefined, 'Earlier', 'Earlier', 'Later']);
  });

  test('replaces the one of its type and date, which records by whom and by what', () => {
    const history = enter(historyOf([street('2027-03-02', 'Old')]), street('2027-03-02', 'New'), BY_FILE);

    expect(history).toMatchObject([
      { number: 1, state: 'replaced', created: STAMP, ended: BY_FILE, replacedBy: 2 },
      { number: 2, state: 'active', created: BY_FILE, ended: null, replacedBy: null },
    ]);
  });

  test('when reversed gives way to the earlier date, never to the event it replaced', () => {
    const given = historyOf([
      street('2027-03-01', 'Earlier'),
      street('2027-03-02', 'Replaced'),
      street('2027-03-02', 'Reversed'),
    ]);

    const history = reverse(given, ({ eventDate }) => eventDate === '2027-03-02', BY_FILE);

    expect(streetOn(history, '2027-03-02')).toBe('Earlier');
    expect(history).toMatchObject([
      { state: 'active' },
      { state: 'replaced', ended: STAMP },
      { state: 'reversed', ended: BY_FILE },
    ]);
  });
});

test('any run of entries and reversals agrees with a table of one value for each type and day', () => {
  const FIELDS = { address: 'street', pricing: 'networkPriceDetails' };
  const DAYS = [0, 1, 2, 3, 4].map((days) => plusDays('2027-03-01', days));
  const aChange = fc.tuple(fc.boolean(), fc.constantFrom('address', 'pricing'), fc.nat(4));

  const property = fc.property(fc.array(aChange, { maxLength: 30, size: 'max' }), (changes) => {
    const table = { address: [], pricing: [] };
    let history = [];
    for (const [index, [entering, type, day]] of changes.entries()) {
      const before = history;
      table[type][day] = entering ? `v${index}` : undefined;
      history = entering
        ? enter(history, anEvent(type, DAYS[day], { [FIELDS[type]]: `v${index}` }), STAMP)
        : reverse(history, (event) => event.type === type && event.eventDate === DAYS[day], STAMP);

      expect(history).toHaveLength(before.length + Number(entering));
      expect(history).toEqual(expect.arrayContaining(before.filter(({ state }) => state !== 'active')));
    }
    for (const [type, field] of Object.entries(FIELDS)) {
      const expected = DAYS.map((_, day) => table[type].slice(0, day + 1).findLast(Boolean));
      expect(DAYS.map((date) => valuesOn(history, type, date)?.[field])).toEqual(expected);
    }
  });
  fc.assert(property, { seed: 2 });
});

test('a retailer’s tenure runs from its latest gain, through its own later events', () => {
  const holds = (date, retailer) => anEvent('retailer', date, { retailer });
  const history = historyOf([
    holds('2027-01-01', 'RETA'),
    holds('2027-02-01', 'RETB'),
    holds('2027-03-01', 'RETA'),
    holds('2027-04-01', 'RETA'),
  ]);

  expect(heldSince(history)).toBe('2027-03-01');
  expect(heldSince([])).toBeUndefined();
});

describe('the state on a date', () => {
  test('is null before the ICP was created, and whole from then on', () => {
    const history = historyOf(firstEvents());

    expect(stateOn(history, '2026-03-01')).toBeNull();
    expect(stateOn(history, '2027-01-01')).toMatchObject({
      createdOn: '2026-03-02',
      status: 'ACTC',
      retailer: 'RETA',
      distributor: 'NETA',
      meterOwner: 'META',
      gasGate: 'GATE0001',
      address: { town: 'Hawera' },
      metering: { meterPressure: '2.75', touMeter: 'N', advancedMeter: 'N' },
    });
  });

  test.each([
    [{ loggerOwner: 'META' }, { touMeter: 'Y' }],
    [{ correctorOwner: 'META' }, { touMeter: 'Y' }],
    [{ telemetryOwner: 'META' }, { touMeter: 'N' }],
    [{ advancedMeterOwner: 'META' }, { touMeter: 'N', advancedMeter: 'Y' }],
    [{ atNetworkPressure: 'Y' }, { meterPressure: '400.00' }],
  ])('derives from metering with %o that %o', (metering, derived) => {
    expect(meteringOn(historyOf(firstEvents({ metering })), '2027-01-01')).toMatchObject(derived);
  });
});
