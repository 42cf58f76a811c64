import { enter } from '../../../rules/nz-gas/registry/history.ts';
import { NewEvent } from '../../../schemas/nz-gas/registry/events.ts';

export const ICP = '0230994598FDDF1';
export const OTHER_ICP = '0230994599FD1B4';
export const STAMP = { by: 'operator', at: '2026-03-01T21:00:00.000Z', method: 'online', user: 'operator' };

const USUAL = {
  network: { owner: 'NETA', distributor: 'NETA', gasGate: 'GATE0001', networkPressure: 400 },
  pricing: { owner: 'NETA', networkPriceCategory: 'DOA' },
  address: { owner: 'NETA', street: 'Rimu Road', town: 'Hawera' },
  retailer: {
    owner: 'RETA',
    retailer: 'RETA',
    allocationGroup: '6',
    profileCode: 'GGRP',
    meterOwner: 'META',
  },
  status: { owner: 'RETA', status: 'ACTC', connectionStatus: 'GAS' },
  metering: {
    owner: 'META',
    meterIdentifier: 'M1',
    standardMeter: 'Y',
    prepayMeter: 'N',
    loggerOwner: 'NONE',
    correctorOwner: 'NONE',
    telemetryOwner: 'NONE',
    advancedMeterOwner: 'NONE',
    atNetworkPressure: 'N',
    meterPressure: '2.75',
    registerReadingDigits: 5,
    registerMultiplier: 1,
  },
};

export function anEvent(type, eventDate, changes = {}) {
  const { owner, ...values } = { ...USUAL[type], ...changes };
  return NewEvent.parse({ type, eventDate, owner, values });
}

/** One event of each type: an active ICP that RETA holds. A type set to null is left out. */
export function firstEvents({ since = '2026-03-02', ...changes } = {}) {
  return Object.keys(USUAL)
    .filter((type) => changes[type] !== null)
    .map((type) => anEvent(type, since, changes[type]));
}

export function historyOf(events, history = []) {
  return events.reduce((entered, event) => enter(entered, event, STAMP), history);
}
