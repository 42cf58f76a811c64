import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { noticesOf } from '../../../../rules/nz-gas/notification/notices.ts';
import { decideMaintenance } from '../../../../rules/nz-gas/registry/maintenance/decide.ts';
import { stateOn } from '../../../../rules/nz-gas/registry/state.ts';
import {
  address,
  dated,
  day,
  metering,
  network,
  readyIcp,
  retailer,
  status,
  transfer,
  uplift,
  upliftedIcp,
} from '../../../support/rules/maintenance.ts';
import { aBody, aMeter } from '../../../support/rules/messages.ts';
import { ICP } from '../../../support/rules/register.ts';
import { aLife, play } from '../../support/random-histories.ts';

const meter = (on, meterIdentifier, changes) => ({ metering: metering(on, { meterIdentifier, ...changes }) });
const metered = () => upliftedIcp().send('META', 'metering', meter(6, 'M1'));

function move(icp, on, meterOwner = 'META') {
  const { meterIdentifier, meterPressure } = icp.on(on).metering;
  const meters = [aMeter({ meterIdentifier, meterPressure })];
  return icp.requestSwitch(on).send('RETA', 'GTN', { ...aBody('GTN', day(on)), meterOwner, meters });
}
const withdraw = (icp) => icp.send('RETB', 'GNW', aBody('GNW')).send('RETA', 'GAW', aBody('GAW'));

/** Who is told of each reversal that `change` brings, as `{ 'status 15': [...] }`. */
function toldOfReversals(icp, change) {
  const active = () => icp.history.filter(({ state }) => state === 'active').map(({ number }) => number);
  const activeBefore = active();
  change(icp);
  const made = { icp: ICP, activeBefore, activeAfter: active(), switching: false, withdrawing: [] };
  const reversals = noticesOf(made, icp.history).filter(({ notificationType }) => notificationType === 'R');
  return Object.fromEntries(
    reversals.map(({ eventType, eventDate, affected }) => [
      `${eventType} ${Number(eventDate.slice(8))}`,
      [...new Set(affected.map(({ participant }) => participant))].sort(),
    ]),
  );
}

describe('a backdated move', () => {
  test('reverses the old retailer’s statuses from the switch date on, and tells every owner', () => {
    const icp = metered();
    for (const [on, code] of [
      [8, 'ACTV'],
      [10, 'INACT'],
      [15, 'INACP'],
    ])
      icp.send('RETA', 'retailer', { status: status(on, code) });

    const told = toldOfReversals(icp, () => move(icp, 10));

    expect(icp.events('status').slice(-3)).toEqual([
      '8 ACTV active',
      '10 INACT reversed',
      '15 INACP reversed',
    ]);
    const owners = ['META', 'NETA', 'RETA', 'RETB'];
    expect(told).toEqual({ 'status 10': owners, 'status 15': owners });
    expect(icp.send('RETB', 'retailer', { status: status(10, 'ACTC') }).on(20).status).toBe('ACTC');
  });

  test('reverses later metering only if the meter owner changes, and leaves the distributor’s events', () => {
    const changed = () =>
      metered()
        .send('META', 'metering', meter(15, 'M2'))
        .send('NETA', 'distributor', {
          network: network(15, { altitude: 30 }),
          address: address(15, { number: '2' }),
        });
    const icp = changed();

    expect(toldOfReversals(icp, () => move(icp, 10, 'METB'))).toEqual({
      'metering 15': ['META', 'METB', 'NETA', 'RETA', 'RETB'],
    });
    expect(icp.on(20)).toMatchObject({
      metering: { meterIdentifier: 'M1' },
      network: { altitude: 30 },
      address: { number: '2' },
    });
    expect(move(changed(), 10).on(20).metering.meterIdentifier).toBe('M2');
  });

  test('reverses the metering of a meter owner whose appointment it reverses', () => {
    const icp = metered()
      .send('RETA', 'retailer', { retailer: retailer(14, { meterOwner: 'METB' }) })
      .send('METB', 'metering', meter(15, 'M2'));

    expect(move(icp, 10).events('metering')).toEqual(['6 active', '15 reversed']);
  });

  test('passes the meter that the GTN named to the incoming meter owner, and a withdrawal gives it back', () => {
    const icp = move(
      metered().send('META', 'metering', meter(10, 'M2', { atNetworkPressure: 'Y', meterPressure: '' })),
      10,
      'METB',
    );
    expect(icp.on(10).metering.meterIdentifier).toBe('M2');

    icp
      .send('METB', 'metering', meter(10, 'M3'))
      .send('NETA', 'distributor', { network: network(9, { networkPressure: 200 }) });
    withdraw(icp);

    expect(icp.history.at(-1)).toMatchObject({
      owner: 'META',
      values: { meterIdentifier: 'M2', meterPressure: '200.00' },
    });
    expect(
      icp.send('META', 'metering-reversal', { metering: dated(10) }).on(10).metering.meterIdentifier,
    ).toBe('M1');
  });
});

test('a switch on the day of the uplift passes its status to the new retailer, and a withdrawal gives it back', () => {
  const icp = readyIcp().send('RETA', 'retailer', uplift(20, 'INACT'));
  icp.send('RETB', 'GNT', aBody('GNT')).send('RETA', 'GTN', aBody('GTN', day(20)));

  expect(icp.send('RETB', 'retailer', { status: status(20, 'ACTC') }).on(20).status).toBe('ACTC');
  expect(withdraw(icp).history.at(-1)).toMatchObject({ owner: 'RETA', values: { status: 'INACT' } });
});

describe('a withdrawal', () => {
  test('reverses the incoming meter owner’s meter, and tells both meter owners', () => {
    const icp = move(metered(), 10, 'METB').send('METB', 'metering', meter(12, 'M2'));

    expect(toldOfReversals(icp, withdraw)['metering 12']).toEqual(['META', 'METB', 'NETA', 'RETA', 'RETB']);
    expect(icp.on(20)).toMatchObject({ meterOwner: 'META', metering: { meterIdentifier: 'M1' } });
  });

  test('reverses the meter of an owner that the new retailer appointed later', () => {
    const icp = move(metered(), 10)
      .send('META', 'metering', meter(11, 'M2'))
      .send('RETB', 'retailer', { retailer: retailer(12, { meterOwner: 'METB' }) })
      .send('METB', 'metering', meter(13, 'M3'));

    expect(withdraw(icp).events('metering')).toEqual(['6 active', '11 active', '13 reversed']);
  });

  test('before completion, like a renegotiation, changes nothing', () => {
    const icp = metered().send('RETA', 'retailer', { status: status(15, 'INACT') });
    const { history } = icp;
    expect(withdraw(icp.requestSwitch(10)).history).toEqual(history);

    const moved = move(icp, 10).history;
    icp.send('RETB', 'GNC', { ...aBody('GNC'), switchDate: day(10) }).send('RETA', 'GAC', aBody('GAC'));
    expect(icp.history).toEqual(moved);
  });
});

test('the operator’s transfer passes an address of its day to the new distributor', () => {
  const icp = metered()
    .send('NETA', 'distributor', { address: address(20, { number: '2' }) })
    .send('operator', 'distributor-transfer', transfer(20));

  expect(icp.on(20).address.number).toBe('2');
  expect(
    icp.send('NETB', 'distributor-reversal', { address: dated(20) }).on(20).address.number,
  ).toBeUndefined();
});

test('a meter that a retailer’s backdated change puts in another’s period stays, and its author may reverse it', () => {
  const icp = metered()
    .send('META', 'metering', meter(15, 'M2'))
    .send('RETA', 'retailer', { retailer: retailer(10, { meterOwner: 'METB' }) });

  expect(icp.refusal('META', 'metering', meter(15, 'M3'))).toEqual(['217 metering.eventDate']);
  expect(icp.send('META', 'metering-reversal', { metering: dated(15) }).on(20).metering.meterIdentifier).toBe(
    'M1',
  );
});

describe('in random lives', () => {
  const ROLES = { NET: 'distributor', RET: 'retailer', MET: 'meterOwner' };
  const standing = (history) =>
    history.filter(
      ({ state, type, values }) =>
        state === 'active' && type !== 'placeholder' && !['NEW', 'READY'].includes(values.status),
    );
  const inOthersPeriods = (history) =>
    standing(history)
      .filter(({ owner, eventDate }) => stateOn(history, eventDate)[ROLES[owner.slice(0, 3)]] !== owner)
      .map(({ number }) => number);

  test('no switch, withdrawal or transfer puts an event in the period of another than its author', () => {
    let cleared = 0;
    fc.assert(
      fc.property(aLife, (moves) => {
        let before = [];
        play(moves, ICP, ({ type }, { history }) => {
          if (['GTN', 'GAW', 'distributor-transfer'].includes(type)) {
            expect(inOthersPeriods(before)).toEqual(expect.arrayContaining(inOthersPeriods(history)));
            cleared += history.filter((each) => each.type === 'metering' && !before.includes(each)).length;
          }
          before = history;
        });
      }),
      { seed: 14, numRuns: 200 },
    );
    expect(cleared).toBeGreaterThan(5);
  }, 60_000);

  test('every standing event’s author may reverse it, unless it starts a period or other events rest on it', () => {
    const NOT_YOURS = ['217', '218'];
    fc.assert(
      fc.property(aLife, (moves) => {
        let refData;
        const record = play(moves, ICP, (_, register) => ({ refData } = register));
        for (const { type, owner, eventDate } of standing(record.history)) {
          const role = owner.startsWith('MET') ? 'metering' : ROLES[owner.slice(0, 3)];
          const message = {
            id: 99,
            type: `${role}-reversal`,
            sender: owner,
            receivedAt: new Date('2027-03-30'),
            file: null,
          };
          const ruling = decideMaintenance(
            { ...message, body: { icp: ICP, [type]: { eventDate } } },
            record,
            { refData },
          );
          const codes = ruling.ok ? [] : ruling.faults.map(({ code }) => code);
          expect(type === 'metering' ? codes : codes.filter((code) => NOT_YOURS.includes(code))).toEqual([]);
        }
      }),
      { seed: 15, numRuns: 100 },
    );
  }, 60_000);
});
