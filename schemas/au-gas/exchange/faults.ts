import { result } from '../../core/faults.ts';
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
};

/** Result codes 750 to 769: what no published event covers. Those from 760 are warnings. */
export const EXCHANGE_FAULTS = {
  misnamed: result(
    750,
    'The file does not have its standard name',
    'Name it MARKET_TRANSACTION_FROM_TO_CCYYMMDDHHMMSS.CSV, inside a ZIP too.',
  ),
  notInMarket: result(
    751,
    'The market does not have this file',
    'Check the market: docs/au-gas/exchange.md lists those that have it.',
  ),
  wrongDirection: result(
    752,
    'The file does not go between these participants',
    'Check who sends it to whom in docs/au-gas/exchange.md.',
  ),
  unknownRecipient: result(753, 'The recipient is not a participant', 'Give a participant’s GBO id or code.'),
  noHolder: result(
    754,
    'The register does not say whose MIRN this is',
    'Check the MIRN, or send its rows to their recipient directly.',
  ),
  character: result(
    755,
    'A CSV file cannot carry this character',
    'Use plain ASCII, without <, > or &: write "and" for &, and letters without their accents.',
  ),
  unbalanced: result(
    760,
    'A total is not the sum of its parts',
    'It has been delivered as it is. Send a correction if it is wrong.',
  ),
};
