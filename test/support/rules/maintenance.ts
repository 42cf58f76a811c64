import { Ledger } from '../../../rules/nz-gas/registry/maintenance/ledger.ts';
import { readMaintenanceJson } from '../../../rules/nz-gas/registry/maintenance/read-json.ts';
import { stateOn } from '../../../rules/nz-gas/registry/state.ts';
import { readSwitchJson } from '../../../rules/nz-gas/switch/read-json.ts';
import { faultsIn, successOf } from './faults.ts';
import { aMarket } from './market.ts';
import { aBody, aMove } from './messages.ts';
import { ICP } from './register.ts';

const participants = (role, ...codes) => codes.map((code) => ({ code, name: code, roles: [role] }));

export const MAINTAINED_MARKET = {
  participants: [
    ...participants('retailer', 'RETA', 'RETB', 'RETC'),
    ...participants('distributor', 'NETA', 'NETB'),
    ...participants('meterOwner', 'META', 'METB'),
  ],
  gasGates: [
    { code: 'GATE0001', name: 'A gate', type: 'GN', network: 'NETA' },
    { code: 'GATE0002', name: 'Another gate', type: 'GN', network: 'NETB' },
  ],
};

/** The date of a day of March 2027. */
export const day = (number) => `2027-03-${String(number).padStart(2, '0')}`;

const section = (usual) => (on, changes) => ({ eventDate: day(on), ...usual, ...changes });

const CONNECTION = {
  icpType: 'GN',
  networkPressure: 400,
  altitude: 25,
  loadSheddingCategory: '6',
  expectedRetailer: 'RETA',
};
const PRICES = { networkPriceCategory: 'DOA', lossFactorCode: 'NIL' };
const CONNECTION_STATUS = {
  ACTC: 'GAS',
  ACTV: 'GAS',
  INACT: 'GVC',
  INACP: 'GPC',
  DECR: 'GDE',
  NEW: 'NEW',
  READY: 'GIR',
};

// The sections of a message, each by its day.
export const network = section({ distributor: 'NETA', gasGate: 'GATE0001', ...CONNECTION });
export const pricing = section(PRICES);
export const address = section({ street: 'Rimu Road', town: 'Hawera', region: 'Taranaki' });
export const retailer = section({ allocationGroup: '6', profileCode: 'GGRP', meterOwner: 'META' });
export const status = (on, code, changes) =>
  section({ status: code, connectionStatus: CONNECTION_STATUS[code] })(on, changes);
export const dated = section({});
export const metering = section({
  meterIdentifier: 'M1',
  meterLocationCode: 'FRNT',
  standardMeter: 'Y',
  prepayMeter: 'N',
  loggerOwner: 'NONE',
  correctorOwner: 'NONE',
  telemetryOwner: 'NONE',
  advancedMeterOwner: 'NONE',
  meteringPriceCategory: 'DOA',
  meterPressure: '2.75',
  atNetworkPressure: 'N',
  registerReadingDigits: 5,
  registerMultiplier: 1,
});

export const uplift = (on, code = 'ACTC', changes) => ({
  retailer: retailer(on, { retailer: 'RETA', ...changes }),
  status: status(on, code),
});

export const transfer = (on, changes) => ({
  effectiveDate: day(on),
  oldDistributor: 'NETA',
  newDistributor: 'NETB',
  gasGate: 'GATE0002',
  ...CONNECTION,
  ...PRICES,
  ...changes,
});

/** A register that takes maintenance and switch messages. Today is 20 March unless it is set. */
export class Register {
  today = 20;
  sent = 0;

  constructor(icp = ICP, refData = aMarket(MAINTAINED_MARKET)) {
    this.icp = icp;
    this.refData = refData;
    this.ledger = new Ledger(refData, []);
  }

  /** Applies a message if it is accepted, and gives the ruling. Switch messages' types are in capitals. */
  offer(sender, type, fields, { file = null, user } = {}) {
    const input = { icp: this.icp, ...fields };
    const switching = type === type.toUpperCase();
    const { body, faults } = switching ? readSwitchJson(type, input) : readMaintenanceJson(type, input, user);
    if (faults) return { ok: false, faults };
    this.sent += 1;
    this.last = {
      id: this.sent,
      type,
      sender,
      receivedAt: new Date(`${day(this.today)}T10:00:00+13:00`),
      body,
      file,
    };
    if (!switching) return this.ledger.maintain(this.last);
    const [verdict] = this.ledger.applySwitch(this.icp, this.last).verdicts;
    return { ...verdict, ok: verdict.faults.length === 0 };
  }

  send(...message) {
    successOf(this.offer(...message));
    return this;
  }

  /** The faults of a message, as `code field`. */
  refusal(...message) {
    return faultsIn(this.offer(...message));
  }

  requestSwitch(on) {
    return this.send('RETB', 'GNT', { ...aBody('GNT'), ...aMove(day(on)) });
  }

  /** RETB takes the ICP from RETA. */
  switchOn(on) {
    return this.requestSwitch(on).send('RETA', 'GTN', aBody('GTN', day(on)));
  }

  get record() {
    return this.ledger.recordOf(this.icp);
  }

  get history() {
    return this.record.history;
  }

  on(number) {
    return stateOn(this.history, day(number));
  }

  /** The events of one type, as `day state`, with the status of a status event. */
  events(type) {
    return this.history
      .filter((event) => event.type === type)
      .map(({ eventDate, values, state }) =>
        [Number(eventDate.slice(8)), values.status, state].filter(Boolean).join(' '),
      );
  }
}

/** NETA's since the 2nd, with no pricing. */
export const newIcp = () =>
  new Register().send('NETA', 'creation', { network: network(2), address: address(2) });

/** Ready since the 4th. */
export const readyIcp = () => newIcp().send('NETA', 'distributor', { pricing: pricing(4) });

/** RETA's since the 6th, with META as its meter owner. */
export const upliftedIcp = (code) => readyIcp().send('RETA', 'retailer', uplift(6, code));
