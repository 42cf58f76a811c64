import fc from 'fast-check';
import { makeIcp } from '../../../rules/nz-gas/registry/checksum.ts';
import { activeEvents } from '../../../rules/nz-gas/registry/history.ts';
import {
  address,
  dated,
  day,
  metering,
  network,
  pricing,
  Register,
  retailer,
  status,
  transfer,
  uplift,
} from '../../support/rules/maintenance.ts';
import { aBody, aMeter, aMove } from '../../support/rules/messages.ts';

// Random lives of an ICP in March 2027, among the participants of MAINTAINED_MARKET. A move is a few
// dice, which become a message only when it is played, so that most messages fit the ICP as it stands.

const GATES = { NETA: 'GATE0001', NETB: 'GATE0002' };
const CAST = {
  distributor: ['NETA', 'NETB'],
  retailer: ['RETA', 'RETB', 'RETC'],
  meterOwner: ['META', 'METB'],
};

const MESSAGES = {
  network: ({ as, on, pick }) => {
    const distributor = as('distributor');
    const values = {
      distributor,
      gasGate: GATES[distributor],
      networkPressure: pick(400, 200, 0),
      altitude: pick(25, 30, 35, 40, null),
    };
    return [distributor, 'distributor', { network: network(on, values) }];
  },
  pricing: ({ as, on, pick }) => [
    as('distributor'),
    'distributor',
    {
      pricing: pricing(on, {
        maximumHourlyQuantity: pick(null, '10'),
        lossFactorCode: pick('NIL', 'NIL', 'NIL', null),
      }),
    },
  ],
  address: ({ as, on, pick }) => [
    as('distributor'),
    'distributor',
    { address: address(on, { number: pick('1', '2, rear') }) },
  ],
  decommission: ({ as, on }) => [as('distributor'), 'distributor', { status: status(on, 'DECR') }],
  backdate: ({ as, on, pick }) => [
    as('distributor'),
    'creation-date',
    { creationDate: day(Math.min(on, pick(1, 2, 3))) },
  ],
  retail: ({ as, on, pick, state }) => {
    const sender = as('retailer');
    const values = {
      retailer: sender,
      allocationGroup: pick('6', '4'),
      meterOwner: pick('META', 'META', 'METB'),
    };
    if (!state.retailer)
      return [sender, 'retailer', uplift(on, pick('ACTC', 'ACTV', 'INACT', 'INACP'), values)];
    return [sender, 'retailer', { retailer: retailer(on, values) }];
  },
  status: ({ as, on, pick }) => [
    as('retailer'),
    'retailer',
    { status: status(on, pick('ACTC', 'ACTV', 'INACT', 'INACP', 'INACP')) },
  ],
  metering: ({ as, on, pick, icp }) => [
    as('meterOwner'),
    'metering',
    {
      metering: metering(on, {
        meterIdentifier: `${pick('A', 'B')}${icp.slice(0, 10)}`,
        atNetworkPressure: pick('Y', 'N'),
      }),
    },
  ],
  reverse: ({ pick, history }) => {
    const type = pick(
      'network',
      'pricing',
      'address',
      'status',
      'status',
      'retailer',
      'retailer',
      'metering',
    );
    const event = pick(...activeEvents(history, type)) ?? {
      eventDate: day(1),
      owner: type === 'metering' ? 'META' : type === 'retailer' ? 'RETA' : 'NETA',
    };
    const role = { NET: 'distributor', RET: 'retailer', MET: 'metering' }[event.owner.slice(0, 3)];
    return [event.owner, `${role}-reversal`, { [type]: dated(Number(event.eventDate.slice(8))) }];
  },
  transfer: ({ today, state }) => {
    const newDistributor = state.distributor === 'NETA' ? 'NETB' : 'NETA';
    const { networkPressure, altitude = null } = state.network;
    const values = {
      oldDistributor: state.distributor,
      newDistributor,
      gasGate: GATES[newDistributor],
      networkPressure,
      altitude,
      maximumHourlyQuantity: '10',
    };
    return ['operator', 'distributor-transfer', transfer(today, values)];
  },
  switch: ({ on, pick, state, latest, stateOn }) => {
    if (latest?.withdrawalBy) return [latest.oldRetailer, 'GAW', { responseCode: pick('A', 'A', 'R') }];
    if (latest && latest.progress !== 'withdrawn' && pick(true, false, false))
      return [latest.newRetailer, 'GNW', { reasonCode: 'CR' }];
    const { icp: _, ...notice } = aBody('GNT');
    if (latest?.progress !== 'requested')
      return [
        pick(...CAST.retailer.filter((code) => code !== state.retailer)),
        'GNT',
        { ...notice, ...aMove(day(on)) },
      ];
    const switchDate = latest.requestedSwitchDate;
    const { meterIdentifier, meterPressure = '1' } = stateOn(Number(switchDate.slice(8)))?.metering ?? {};
    const meters = meterIdentifier ? [aMeter({ meterIdentifier, meterPressure })] : [];
    return [
      latest.oldRetailer,
      'GTN',
      { switchDate, annualisedConsumption: '25', meterOwner: pick('META', 'METB'), meters },
    ];
  },
};

const WEIGHTS = {
  network: 3,
  pricing: 3,
  address: 1,
  decommission: 1,
  backdate: 1,
  retail: 6,
  status: 4,
  metering: 4,
  reverse: 6,
  transfer: 1,
  switch: 9,
};
const KINDS = Object.entries(WEIGHTS).flatMap(([kind, weight]) => Array(weight).fill(kind));

const dice = fc.noBias(fc.array(fc.nat(5039), { minLength: 9, maxLength: 9 }));

/** The moves of one ICP's life, for `play`. */
export const aLife = fc.array(dice, { minLength: 1, maxLength: 50, size: 'max' });

/** Plays a life. `sent` is every message with its verdict, and `watch` sees the register after each. */
export function play(moves, icp, watch = () => {}) {
  const register = new Register(icp);
  const sent = [];
  register.today = 5;
  for (const [index, move] of moves.entries()) {
    const rolls = [...move];
    const pick = (...choices) => choices[rolls.pop() % choices.length];
    if (pick(true, false) && register.today < 28) register.today += 1;
    const { today, history, record } = register;
    const on = Math.max(1, today - pick(0, 0, 0, 1, 1, 2, 3, 5, 8, 13, -1));
    const as = (role) => pick(...Array(7).fill(register.on(on)?.[role] ?? CAST[role][0]), ...CAST[role]);
    const setting = {
      as,
      on,
      pick,
      today,
      history,
      icp: register.icp,
      state: register.on(today),
      latest: record.switches.at(-1),
      stateOn: (number) => register.on(number),
    };
    const [sender, type, fields] =
      index === 0
        ? [
            'NETA',
            'creation',
            { network: network(3), address: address(3), pricing: pick(pricing(3), pricing(4), undefined) },
          ]
        : MESSAGES[pick(...KINDS)](setting);
    const accepted = register.offer(sender, type, fields).ok;
    sent.push({
      sender,
      type,
      body: { icp: register.icp, ...fields },
      receivedAt: new Date(`${day(today)}T10:00:00+13:00`),
      today,
      accepted,
    });
    watch(sent.at(-1), register);
  }
  return { icp: register.icp, ...register.record, sent };
}

/** Some ICPs as `{ icp, history, switches, sent }`, the same for the same seed. */
export function randomHistories(count, seed) {
  return fc
    .sample(aLife, { numRuns: count, seed })
    .map((moves, index) => play(moves, makeIcp(index + 1, 'NA')));
}
