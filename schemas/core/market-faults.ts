import { type Fault, type FaultKind, fault, quote } from './faults.ts';

/** Result codes 160 to 169: which markets a store runs, and who has roles in them. */
export const MARKET_FAULTS = {
  unknownMarket: { code: '160', message: 'There is no such market', remedy: 'Correct the market’s id.' },
  notRun: {
    code: '161',
    message: 'This store does not run the market',
    remedy: 'Send it to the Linepack that does, or ask the operator to add the market.',
  },
  roleNotInUse: {
    code: '162',
    message: 'A role is kept, but gives nothing yet',
    remedy: 'Add its market with --markets or POST /v1/markets, or remove the role.',
  },
  rolesNotExtended: {
    code: '163',
    message: 'Roles that named no market do not hold in the market that was added',
    remedy:
      'Give each participant its roles there, as {"role", "market"}, with PATCH /v1/market or --market.',
  },
  rolesNowHeld: {
    code: '164',
    message: 'Participants now hold roles in the market that was added',
    remedy: 'Check them with GET /v1/participants.',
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
