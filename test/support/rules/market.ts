import { ReferenceData } from '../../../schemas/markets.ts';

const participant = (code, ...roles) => ({ code, name: code, roles });

/** A small market. Lists given here take the place of its own. */
export function aMarket(lists = {}) {
  return ReferenceData.parse({
    participants: [
      participant('RETA', 'retailer'),
      participant('RETB', 'retailer'),
      participant('RETC', 'retailer'),
      participant('NETA', 'distributor'),
      participant('META', 'meterOwner'),
      participant('METB', { role: 'meterOwner', from: '2027-03-02' }),
    ],
    gasGates: [{ code: 'GATE0001', name: 'A gate', type: 'GN', network: 'NETA' }],
    ...lists,
  });
}

export const declared = (date, businessDay) => ({ calendar: 'nz', date, businessDay, reason: 'Declared' });

/** The specification's printed examples count Easter 2002 as working days. */
export const WITHOUT_EASTER_2002 = {
  calendarDays: [declared('2002-03-29', true), declared('2002-04-01', true)],
};
