import type { FaultKind } from '../../core/faults.ts';
import { event } from '../asexml/events.ts';

/** B2B appendices B and C, beyond the events that every transaction between participants shares. */
export const EXCHANGE_EVENTS = {
  unsupported: event(
    3,
    'Transaction not supported within Transaction Group',
    'Check the market: docs/au-gas/exchange.md lists those that have it.',
  ),
  address: event(3667, 'Address supplied is not valid', 'Correct the address.'),
  characterisation: event(3668, 'Invalid Customer Characterisation', 'Use one of MB, MR, NB, NR.'),
  details: event(3677, 'Updated details not valid', 'Correct the details.'),
} satisfies Record<string, FaultKind>;

/** Result codes 750 to 769: what no published event covers. Those from 760 are warnings. */
export const EXCHANGE_FAULTS = {
  misnamed: {
    code: '750',
    message: 'The file does not have its standard name',
    remedy: 'Name it MARKET_TRANSACTION_FROM_TO_CCYYMMDDHHMMSS.CSV, inside a ZIP too.',
  },
  notInMarket: {
    code: '751',
    message: 'The market does not have this file',
    remedy: 'Check the market: docs/au-gas/exchange.md lists those that have it.',
  },
  wrongDirection: {
    code: '752',
    message: 'The file does not go between these participants',
    remedy: 'Check who sends it to whom in docs/au-gas/exchange.md.',
  },
  unknownRecipient: {
    code: '753',
    message: 'The recipient is not a participant',
    remedy: 'Give a participant’s GBO id or code.',
  },
  noHolder: {
    code: '754',
    message: 'The register does not say whose MIRN this is',
    remedy: 'Check the MIRN, or send its rows to their recipient directly.',
  },
  character: {
    code: '755',
    message: 'A CSV file cannot carry this character',
    remedy: 'Use plain ASCII, without <, > or &: write "and" for &, and letters without their accents.',
  },
  unbalanced: {
    code: '760',
    message: 'A total is not the sum of its parts',
    remedy: 'It has been delivered as it is. Send a correction if it is wrong.',
  },
} as const satisfies Record<string, FaultKind>;
