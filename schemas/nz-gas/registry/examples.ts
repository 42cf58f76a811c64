import type { MaintenanceType } from './maintenance.ts';

const icp = '0230994598FDDF1';
const eventDate = '2027-02-01';

const network = {
  eventDate,
  distributor: 'NETA',
  gasGate: 'TST00100',
  icpType: 'GN',
  networkPressure: 400,
  altitude: 25,
  loadSheddingCategory: '6',
  expectedRetailer: 'RETA',
};
const pricing = { eventDate, networkPriceCategory: 'DOA', lossFactorCode: 'NIL' };
const { eventDate: _, distributor: oldDistributor, ...connection } = network;

/** A body of each message, for the API reference. */
export const MAINTENANCE_EXAMPLES: Record<MaintenanceType, object> = {
  creation: {
    icp,
    network,
    address: { eventDate, number: '12', street: 'Rimu Road', town: 'Hawera', region: 'Taranaki' },
  },
  distributor: { icp, pricing },
  'creation-date': { icp, creationDate: '2027-01-25' },
  'distributor-reversal': { icp, pricing: { eventDate } },
  retailer: {
    icp,
    retailer: { eventDate, retailer: 'RETA', allocationGroup: '6', profileCode: 'GGRP', meterOwner: 'META' },
    status: { eventDate, status: 'ACTC', connectionStatus: 'GAS' },
  },
  'retailer-reversal': { icp, retailer: { eventDate } },
  metering: {
    icp,
    metering: {
      eventDate,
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
    },
  },
  'metering-reversal': { icp, metering: { eventDate } },
  'distributor-transfer': {
    icp,
    effectiveDate: '2027-03-01',
    oldDistributor,
    newDistributor: 'NETB',
    ...connection,
    gasGate: 'TST00200',
    networkPriceCategory: 'DOA',
    lossFactorCode: 'NIL',
  },
};
