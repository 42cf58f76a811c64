import type { MessageType } from './messages.ts';

const icp = '0000000001SBEC5';
const day = '2027-03-01';
const reading = { registerContentCode: 'U', switchReading: '04210', readingType: 'A' };

/** For the API's reference page: a switch of the demo market's first ICP, once the dates are made today's. */
export const EXAMPLES: Record<MessageType, object> = {
  GNT: { icp, switchType: 'S', allocationGroup: '6', profileCode: 'GGRP' },
  GAN: { icp, acceptanceCode: 'AA', expectedSwitchDate: day },
  GTN: {
    icp,
    switchDate: day,
    annualisedConsumption: '24',
    meterOwner: 'META',
    meters: [
      {
        meterIdentifier: 'M00000001',
        meterLocationCode: 'FRNT',
        meterPressure: '2.75',
        lastActualReadingDate: day,
        registers: [{ registerMultiplier: 1, registerReadingDigits: 5, ...reading }],
      },
    ],
  },
  GNW: { icp, reasonCode: 'CR' },
  GAW: { icp, responseCode: 'A' },
  GNC: {
    icp,
    switchDate: day,
    meterIdentifier: 'M00000001',
    ...reading,
    switchReading: '04190',
    basis: 'Customer’s photo',
  },
  GAC: { icp, responseCode: 'A' },
};
