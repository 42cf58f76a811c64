import { result } from '../../core/faults.ts';
import { WRONG_ROLE } from '../../core/market-faults.ts';
import { MAINTENANCE_FAULTS } from './maintenance-faults.ts';

/** Result codes 200 to 299: the ICP register. */
export const REGISTRY_FAULTS = {
  checksum: result(
    201,
    'The ICP identifier fails its checksum',
    'Check it for a mistyped character.',
    'Appendix 1',
  ),
  unknownIcp: result(202, 'The ICP is not in the register', 'Check the identifier with the distributor.'),
  futureDate: result(203, 'The date is in the future', 'Send it on or after that date.', '3.7 rule 6'),
  invalidatesEvents: result(
    204,
    'The change would leave the ICP’s history inconsistent',
    'Enter or reverse the events that it depends on first.',
    '3.7 rules 18 and 19',
  ),
  duplicateEvent: result(
    205,
    'The same event is already in the register',
    'Send it only if a value changes.',
    '3.7 rule 23',
  ),
  eventNotActive: result(
    206,
    'The event is not active',
    'Give the number of an active event; enter a new event to restore old values.',
    '3.7 rule 11',
  ),
  wrongRole: { ...WRONG_ROLE, rule: '3.6' },
  profile: result(
    208,
    'The retailer may not use this profile',
    'Use GGRP, XTOU, or a deemed profile assigned to the retailer.',
    'SD-020',
  ),
  meterLocation: result(
    209,
    'There is no such meter location',
    'Use a code from GET /v1/nz/meter-locations.',
    'SD-020',
  ),
  connectionStatus: result(
    210,
    'The connection status does not go with the ICP status',
    'Use one of the connection statuses named.',
    'Determinations 11.3',
  ),
  incompleteAddress: result(
    211,
    'The address is incomplete',
    'Give a street or a property name, and a suburb or a town.',
    'DC-010, RS-010',
  ),
  switchUnderWay: result(
    212,
    'A switch is under way',
    'Wait until it is completed or withdrawn, or ask the operator to close it.',
    '3.11 rule 16',
  ),
  ...MAINTENANCE_FAULTS,
};
