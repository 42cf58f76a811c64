import { ICP } from './register.ts';

export const aRegister = (changes = {}) => ({
  registerMultiplier: 1,
  registerReadingDigits: 5,
  registerContentCode: 'U',
  switchReading: '01234',
  readingType: 'A',
  ...changes,
});

/** The meter that the usual ICP has. */
export const aMeter = (changes = {}) => ({
  meterIdentifier: 'M1',
  meterLocationCode: 'FRNT',
  lastActualReadingDate: '2027-02-15',
  meterPressure: '2.75',
  registers: [aRegister()],
  ...changes,
});

/** A good message of each type, for a switch from RETA to RETB. */
export function aBody(type, today = '2027-03-02') {
  const bodies = {
    GNT: { switchType: 'S', allocationGroup: '6', profileCode: 'GGRP' },
    GAN: { acceptanceCode: 'AA', expectedSwitchDate: today },
    GTN: { switchDate: today, annualisedConsumption: '25', meterOwner: 'META', meters: [aMeter()] },
    GNW: { reasonCode: 'CR' },
    GAW: { responseCode: 'A' },
    GNC: {
      switchDate: '2027-03-02',
      meterIdentifier: 'M1',
      registerContentCode: 'U',
      switchReading: '01300',
      readingType: 'A',
      basis: 'Customer photo',
    },
    GAC: { responseCode: 'A' },
  };
  return { icp: ICP, ...bodies[type] };
}

export const usualSender = (type) => (['GNT', 'GNW', 'GNC'].includes(type) ? 'RETB' : 'RETA');

export const aMove = (requestedSwitchDate) => ({
  switchType: 'SM',
  requestedSwitchDate,
  street: 'Rimu Road',
  town: 'Hawera',
});
