import { result } from '../../core/faults.ts';
import { B2B_EVENTS, event } from '../asexml/events.ts';

/** B2B appendix C */
export const DISCOVERY_EVENTS = {
  notResponsible: {
    ...B2B_EVENTS.notResponsible,
    remedy: 'Check the MIRN and its market, and ask its network operator or the market operator.',
  },
  noAddress: event(
    3606,
    'Address not found',
    'Check each part of the address, or ask the network operator for help.',
  ),
  outsideArea: event(
    3608,
    'Address outside DB area',
    'Check the state, and ask the market operator if you do not know the network.',
  ),
  deregistered: event(3638, 'MIRN is de-registered', 'Ask the network operator for a new connection.'),
  several: event(
    3639,
    'Multiple matches found',
    'Ask again with one of the MIRNs, or with more of the address.',
  ),
  notGas: event(3660, 'MIRN is not a gas meter', 'Give a gas MIRN, which starts with 5.'),
};

/** Linepack's own, where the market publishes no event. */
export const DISCOVERY_FAULTS = {
  notRetailer: result(770, 'Only a retailer may make this enquiry', 'Send it as a retailer.', 'WA cl 74'),
  noConsent: result(
    771,
    'The customer has not consented',
    'Get the customer’s explicit informed consent, then ask again with customerConsent true.',
    'WA cl 72',
  ),
  tooManyRows: result(772, 'The file has too many enquiries', 'Split it into smaller files.'),
};
