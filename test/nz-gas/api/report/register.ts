import { expect, vi } from 'vitest';
import { saveHistories } from '../../../../db/nz-gas/registry/events.ts';
import { makeIcp } from '../../../../rules/nz-gas/registry/checksum.ts';
import { enter, reverse } from '../../../../rules/nz-gas/registry/history.ts';
import { REFERENCE } from '../../../support/market.ts';
import { switchFile } from '../../../support/switching.ts';

// March 2027 starts on a Monday, and Easter takes the 26th and the 29th.

/** A household that goes from RETA to RETB on 8 March. */
export const HOUSE = makeIcp(1, 'TS');
/** Ready since 9 March and awaiting RETA, with a meter that META has put in. */
export const SECTION = makeIcp(2, 'TS');
/** A time-of-use site that RETA uplifts on 3 March, and that is inactive from the 20th. */
export const FACTORY = makeIcp(3, 'TS');
/** Decommissioned in February. */
export const MISTAKE = makeIcp(4, 'TS');

export const MARKET = {
  participants: [...REFERENCE.participants, { code: 'ALLA', name: 'Agent', roles: ['allocationAgent'] }],
  gasGates: [
    { code: 'TST00200', name: 'Second gate', type: 'GN', network: 'NETA', notionalDeliveryPoint: 'TST00900' },
    { code: 'TST00900', name: 'Notional', type: 'ND', network: 'NETA' },
    { code: 'TST00300', name: 'Closed gate', type: 'GN', network: 'NETA', to: '2026-12-31' },
    ...REFERENCE.gasGates,
  ],
};

const NETWORK = {
  distributor: 'NETA',
  gasGate: 'TST00100',
  icpType: 'GN',
  networkPressure: 400,
  altitude: 25,
  loadSheddingCategory: 'DOM',
};
const PRICING = { networkPriceCategory: 'P1', lossFactorCode: 'L1' };
const ADDRESS = {
  unit: 'A',
  number: '1',
  street: 'Rimu Road',
  suburb: 'Central',
  town: 'Hawera',
  postCode: '0610',
  region: 'Taranaki',
};
const RETAIL = { retailer: 'RETA', allocationGroup: '6', profileCode: 'GGRP', meterOwner: 'META' };
const METER = {
  ...{ meterLocationCode: 'FRNT', standardMeter: 'Y', prepayMeter: 'N', meteringPriceCategory: 'MP' },
  ...{ loggerOwner: 'NONE', correctorOwner: 'NONE', telemetryOwner: 'NONE', advancedMeterOwner: 'NONE' },
  ...{ meterPressure: '2.75', atNetworkPressure: 'N', registerReadingDigits: 5, registerMultiplier: 1 },
};
const status = (status, connectionStatus) => ({ status, connectionStatus });

/** Type, event date, day of entry, who entered it, values and user reference; or a number to reverse. */
const HISTORIES = {
  [HOUSE]: [
    [
      'network',
      '02-01',
      '02-01',
      'NETA',
      { ...NETWORK, installationDetails: 'Riser', expectedRetailer: 'RETA' },
      'n1',
    ],
    ['pricing', '02-01', '02-01', 'NETA', PRICING],
    ['address', '02-01', '02-01', 'NETA', ADDRESS, 'a1'],
    ['status', '02-01', '02-01', 'NETA', status('READY', 'GIR')],
    ['retailer', '02-10', '02-10', 'RETA', RETAIL],
    ['status', '02-10', '02-10', 'RETA', status('ACTC', 'GAS')],
    ['metering', '02-10', '02-10', 'META', { ...METER, meterIdentifier: 'M1' }, 'm1'],
    ['pricing', '03-15', '03-15', 'NETA', { ...PRICING, networkPriceCategory: 'P2' }],
  ],
  [SECTION]: [
    ['network', '03-01', '03-08', 'NETA', { distributor: 'NETA' }],
    ['address', '03-01', '03-08', 'NETA', { ...ADDRESS, number: '2' }],
    ['status', '03-01', '03-08', 'NETA', status('NEW', 'NEW')],
    ['network', '03-09', '03-15', 'NETA', { ...NETWORK, expectedRetailer: 'RETA' }],
    ['pricing', '03-09', '03-15', 'NETA', PRICING],
    ['status', '03-09', '03-15', 'NETA', status('READY', 'GIR')],
    ['placeholder', '03-16', '03-16', 'META', { meterOwner: 'META' }],
    ['metering', '03-16', '03-16', 'META', { ...METER, meterIdentifier: 'M2' }],
  ],
  [FACTORY]: [
    ['network', '02-01', '02-01', 'NETA', { ...NETWORK, gasGate: 'TST00200' }],
    ['pricing', '02-01', '02-01', 'NETA', { ...PRICING, lossFactorCode: 'WRONG' }],
    ['address', '02-01', '02-01', 'NETA', { ...ADDRESS, propertyName: '=Works, "East"' }],
    ['status', '02-01', '02-01', 'NETA', status('READY', 'GIR')],
    ['pricing', '02-01', '02-02', 'NETA', PRICING],
    ['retailer', '03-03', '03-10', 'RETA', { ...RETAIL, allocationGroup: '2', profileCode: 'XTOU' }],
    ['status', '03-03', '03-10', 'RETA', status('ACTC', 'GAS')],
    [
      'metering',
      '03-03',
      '03-10',
      'META',
      {
        ...METER,
        meterIdentifier: 'M3',
        loggerOwner: 'META',
        atNetworkPressure: 'Y',
        meterPressure: undefined,
      },
    ],
    ['status', '03-12', '03-12', 'RETA', status('ACTV', 'GAS')],
    [9, '03-12', '03-13', 'RETA'],
    ['status', '03-20', '03-22', 'RETA', status('INACT', 'GVC')],
  ],
  [MISTAKE]: [
    ['network', '02-01', '02-01', 'NETA', { distributor: 'NETA', gasGate: 'TST00100' }],
    ['status', '02-01', '02-01', 'NETA', status('NEW', 'NEW')],
    ['status', '02-15', '02-15', 'NETA', status('DECR', 'GDE')],
  ],
};

/** Written straight to the register, so that each event has the day of entry that it is given. */
export async function enterHistories({ engine }) {
  const apply = (history, [type, date, entered, by, values, userReference]) => {
    const stamp = {
      by,
      at: `2027-${entered}T10:00:00+13:00`,
      method: 'file',
      fileName: `${by}-${entered}.txt`,
    };
    if (typeof type === 'number') return reverse(history, ({ number }) => number === type, stamp);
    return enter(history, { type, eventDate: `2027-${date}`, owner: by, values, userReference }, stamp);
  };
  const changes = Object.entries(HISTORIES).map(([icp, steps]) => ({
    icp,
    before: [],
    after: steps.reduce(apply, []),
  }));
  await saveHistories(engine.db, changes);
}

/** The house's switch: a GNT on 1 March, a late GAN on the 8th, and then one GTN refused and one accepted. */
export async function switchHouse(market) {
  const gnt = `P,${HOUSE},,,1,Rimu Road,,,,,,,S,4,GGRP,The Occupier,Y,g1`;
  const id = await market.as('RETB').startUpload('gnt.txt', switchFile('GNT', 'RETB', [gnt]));
  await vi.waitUntil(async () => (await market.as('RETB').read(`/v1/files/${id}`)).accepted === 1, 30_000);
  await market.moveClock('2027-03-08T11:00:00+13:00');
  const send = async (type, body) =>
    (await market.as('RETA').post(`/v1/nz/switching/${type}`, { icp: HOUSE, ...body })).status;
  const registers = [
    {
      registerMultiplier: 1,
      registerReadingDigits: 5,
      registerContentCode: 'U',
      switchReading: '01234',
      readingType: 'A',
    },
  ];
  const gtn = (meterPressure) => ({
    ...{ switchDate: '2027-03-08', annualisedConsumption: '24', meterOwner: 'META', userReference: 't1' },
    meters: [
      {
        meterIdentifier: 'M1',
        meterLocationCode: 'FRNT',
        lastActualReadingDate: '2027-03-08',
        meterPressure,
        registers,
      },
    ],
  });
  expect(await send('gan', { acceptanceCode: 'AA', expectedSwitchDate: '2027-03-08' })).toBe(201);
  expect(await send('gtn', gtn('7.00'))).toBe(422);
  expect(await send('gtn', gtn('2.75'))).toBe(201);
}

/** Clock times and message ids differ from run to run. */
export const steady = (row) =>
  row.replace(/(09|11):0\d:\d\d/g, '$1:00:00').replace(/(G[A-Z]{2})-\d+/, '$1-n');
