import { type Fault, type FaultKind, fault, quote } from './faults.ts';

/** Result codes 160 to 169: which markets a store runs, and who has roles in them. */
export const MARKET_FAULTS = {
  unknownMarket: { code: '160', message: 'There is no such market', remedy: 'Correct the market’s id.' },
  notRun: {
    code: '161',
    message: 'This store does not run the market',
    remedy: 'Send it to the Linepack that does, or ask the operator to add the market.',
  },
  notInUse: {
    code: '162',
    message: 'Reference data is kept, but has no effect yet',
    remedy: 'If the store should run that market, add it with --markets or POST /v1/markets.',
  },
  rolesNotExtended: {
    code: '163',
    message: 'Roles that named no market do not hold in the market that was added',
    remedy:
      'Give each participant its roles there, as {"role", "market"}, with PATCH /v1/market or --market.',
  },
  rolesNowHeld: {
    code: '164',
    message: 'A participant has a role in a market where it had none',
    remedy: 'If that is not meant, load its roles again, each with its market.',
  },
  demoPending: {
    code: '165',
    message: 'A market cannot be added until the demo has been played',
    remedy: 'Start the store with the markets that it has, wait until it is ready, and add the market then.',
  },
} as const satisfies Record<string, FaultKind>;

export const WRONG_ROLE: FaultKind = {
  code: '207',
  message: 'The participant does not hold the role on that date',
  remedy: 'Give the code of a participant that does.',
};

type Markets = readonly { id: string }[];

const idsOf = (markets: Markets): string => markets.map(({ id }) => id).join(', ');

export function unknownMarket(id: string, field: string, installed: Markets): Fault {
  return {
    ...fault(MARKET_FAULTS.unknownMarket, field, quote(id)),
    remedy: `Use one of ${idsOf(installed)}.`,
  };
}

export function marketNotRun(id: string, running: Markets): Fault {
  return fault(MARKET_FAULTS.notRun, null, `it runs ${idsOf(running)}, and not ${id}`);
}
