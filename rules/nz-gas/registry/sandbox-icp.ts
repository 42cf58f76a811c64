import type { IsoDate } from '../../../schemas/core/time.ts';
import type { SandboxIcp } from '../../../schemas/nz-gas/registry/api.ts';
import { NO_OWNER } from '../../../schemas/nz-gas/registry/codes.ts';
import type { NewEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { makeIcp } from './checksum.ts';

/** No distributor has these two letters, so a sandbox ICP is never a real one. */
export const SANDBOX_DISTRIBUTOR_ID = 'SB';

const STREETS = [
  'Kowhai Street',
  'Totara Road',
  'Rimu Crescent',
  'Matai Avenue',
  'Nikau Place',
  'Rata Terrace',
  'Miro Lane',
];

export interface SandboxSetting {
  since: IsoDate;
  retailer: string;
  distributor: string;
  gasGate: string;
  meterOwner: string;
  meterLocationCode: string;
}

/** An active household ICP in allocation group 6, with one event of each type. */
export function sandboxIcp(
  serial: number,
  setting: SandboxSetting,
): { summary: SandboxIcp; events: NewEvent[] } {
  const { since: eventDate, retailer, distributor, gasGate, meterOwner, meterLocationCode } = setting;
  const meter = {
    meterIdentifier: `M${String(serial).padStart(8, '0')}`,
    meterLocationCode,
    meterPressure: '2.75',
    registerReadingDigits: 5,
    registerMultiplier: 1,
  };
  const network = {
    distributor,
    gasGate,
    icpType: 'GN',
    networkPressure: 400,
    altitude: 25,
    loadSheddingCategory: 'DOM',
    expectedRetailer: retailer,
  } as const;
  const address = {
    number: String(serial),
    street: STREETS[serial % STREETS.length],
    town: 'Sandbox',
    region: 'Taranaki',
  };
  const equipment = {
    loggerOwner: NO_OWNER,
    correctorOwner: NO_OWNER,
    telemetryOwner: NO_OWNER,
    advancedMeterOwner: NO_OWNER,
  };
  const metering = {
    ...meter,
    ...equipment,
    standardMeter: 'Y',
    prepayMeter: 'N',
    atNetworkPressure: 'N',
    meteringPriceCategory: 'DOA',
  } as const;
  const retail = { retailer, allocationGroup: '6', profileCode: 'GGRP', meterOwner } as const;
  return {
    summary: { icp: makeIcp(serial, SANDBOX_DISTRIBUTOR_ID), meterOwner, ...meter },
    events: [
      { type: 'network', eventDate, owner: distributor, values: network },
      {
        type: 'pricing',
        eventDate,
        owner: distributor,
        values: { networkPriceCategory: 'DOA', lossFactorCode: 'NIL' },
      },
      { type: 'address', eventDate, owner: distributor, values: address },
      { type: 'retailer', eventDate, owner: retailer, values: retail },
      { type: 'status', eventDate, owner: retailer, values: { status: 'ACTC', connectionStatus: 'GAS' } },
      { type: 'metering', eventDate, owner: meterOwner, values: metering },
    ],
  };
}
