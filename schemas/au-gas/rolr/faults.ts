import { result } from '../../core/faults.ts';
import { event } from '../asexml/events.ts';

export const ROLR_FAULTS = {
  notRetailer: result(
    801,
    'The participant is not a retailer',
    'Check the code, and the participant’s roles in the reference data.',
  ),
  pastDay: result(802, 'The transfer day has passed', 'Give the current gas day or a later one.'),
  declaredAlready: result(
    803,
    'The retailer’s failure has been declared already',
    'Follow that event. Once it is complete, another can be declared for a later day.',
  ),
  noLastResort: result(
    804,
    'No retailer of last resort can take the customers',
    'Name another active retailer, in the declaration or for the gas zone in the reference data.',
  ),
  noEvent: result(
    805,
    'No retailer of last resort event has been declared for the sender',
    'Send the monthly list, T900. Only a failed retailer sends T1010.',
  ),
  noMarket: result(
    806,
    'The file does not say which market it is for',
    'Start its name with WAGAS, SAGAS or VICGAS.',
  ),
  emptyList: result(
    807,
    'The list has no customers',
    'Give a row for each MIRN. A retailer that holds none sends no list.',
  ),
  distantDay: result(
    808,
    'The transfer day is too far ahead',
    'Check the date, or declare the event nearer to it.',
  ),
};

/** ICD appendix B: what SA's INT801 report says of a T900. */
export const LIST_EVENTS = {
  unknownMirn: event(3401, 'MIRN unknown to GRMS', 'Check the MIRN and its market.'),
  checksum: event(3403, 'Checksum does not match MIRN', 'Check the MIRN and its checksum.'),
  incomplete: event(3412, 'Data set incomplete', 'Give a family name or a business name.'),
  otherUser: event(3555, 'MIRN belongs to a different User', 'List only the MIRNs that you hold.'),
  missing: event(3556, 'MIRN details missing', 'List every MIRN that you hold.'),
};
