import type { FaultKind } from '../../core/faults.ts';
import { event } from '../asexml/events.ts';

export const ROLR_FAULTS = {
  notRetailer: {
    code: '801',
    message: 'The participant is not a retailer',
    remedy: 'Check the code, and the participant’s roles in the reference data.',
  },
  pastDay: {
    code: '802',
    message: 'The transfer day has passed',
    remedy: 'Give the current gas day or a later one.',
  },
  declaredAlready: {
    code: '803',
    message: 'The retailer’s failure has been declared already',
    remedy: 'Follow that event. Once it is complete, another can be declared for a later day.',
  },
  noLastResort: {
    code: '804',
    message: 'No retailer of last resort can take the customers',
    remedy: 'Name another active retailer, in the declaration or for the gas zone in the reference data.',
  },
  noEvent: {
    code: '805',
    message: 'No retailer of last resort event has been declared for the sender',
    remedy: 'Send the monthly list, T900. Only a failed retailer sends T1010.',
  },
  noMarket: {
    code: '806',
    message: 'The file does not say which market it is for',
    remedy: 'Start its name with WAGAS, SAGAS or VICGAS.',
  },
  emptyList: {
    code: '807',
    message: 'The list has no customers',
    remedy: 'Give a row for each MIRN. A retailer that holds none sends no list.',
  },
  distantDay: {
    code: '808',
    message: 'The transfer day is too far ahead',
    remedy: 'Check the date, or declare the event nearer to it.',
  },
} satisfies Record<string, FaultKind>;

/** ICD appendix B: what SA's INT801 report says of a T900. */
export const LIST_EVENTS = {
  unknownMirn: event(3401, 'MIRN unknown to GRMS', 'Check the MIRN and its market.'),
  checksum: event(3403, 'Checksum does not match MIRN', 'Check the MIRN and its checksum.'),
  incomplete: event(3412, 'Data set incomplete', 'Give a family name or a business name.'),
  otherUser: event(3555, 'MIRN belongs to a different User', 'List only the MIRNs that you hold.'),
  missing: event(3556, 'MIRN details missing', 'List every MIRN that you hold.'),
};
