import { type Fault, fault, quote, result } from './faults.ts';

/** Result codes 160 to 169: which markets a store runs, and who has roles in them. */
export const MARKET_FAULTS = {
  unknownMarket: result(160, 'There is no such market', 'Correct the market’s id.'),
  notRun: result(
    161,
    'This store does not run the market',
    'Send it to the Linepack that does, or ask the operator to add the market.',
  ),
  notInUse: result(
    162,
    'Reference data is kept, but has no effect yet',
    'If the store should run that market, add it with --markets or POST /v1/markets.',
  ),
  rolesNotExtended: result(
    163,
    'Roles that named no market do not hold in the market that was added',
    'Give each participant its roles there, as {"role", "market"}, with PATCH /v1/market or --market.',
  ),
  rolesNowHeld: result(
    164,
    'A participant has a role in a market where it had none',
    'If that is not meant, load its roles again, each with its market.',
  ),
  demoPending: result(
    165,
    'A market cannot be added until the demo has been played',
    'Start the store with the markets that it has, wait until it is ready, and add the market then.',
  ),
  outsider: result(
    166,
    'An entry names a participant that has no role in its market',
    'Give the participant its role there, or name another.',
  ),
};

export const WRONG_ROLE = result(
  207,
  'The participant does not hold the role on that date',
  'Give the code of a participant that does.',
);

type Markets = readonly { id: string }[];

const idsOf = (markets: Markets): string => markets.map(({ id }) => id).join(', ');

export function unknownMarket(id: string, field: string, installed: Markets): Fault {
  return fault(MARKET_FAULTS.unknownMarket, field, quote(id), `Use one of ${idsOf(installed)}.`);
}

export function marketNotRun(id: string, running: Markets): Fault {
  return fault(MARKET_FAULTS.notRun, null, `it runs ${idsOf(running)}, and not ${id}`);
}
