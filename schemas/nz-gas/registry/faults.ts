import type { FaultKind } from '../../core/faults.ts';
import { WRONG_ROLE } from '../../core/market-faults.ts';
import { MAINTENANCE_FAULTS } from './maintenance-faults.ts';

/** Result codes 200 to 299: the ICP register. */
export const REGISTRY_FAULTS = {
  checksum: {
    code: '201',
    message: 'The ICP identifier fails its checksum',
    remedy: 'Check it for a mistyped character.',
    rule: 'Appendix 1',
  },
  unknownIcp: {
    code: '202',
    message: 'The ICP is not in the register',
    remedy: 'Check the identifier with the distributor.',
  },
  futureDate: {
    code: '203',
    message: 'The date is in the future',
    remedy: 'Send it on or after that date.',
    rule: '3.7 rule 6',
  },
  invalidatesEvents: {
    code: '204',
    message: 'The change would leave the ICP’s history inconsistent',
    remedy: 'Enter or reverse the events that it depends on first.',
    rule: '3.7 rules 18 and 19',
  },
  duplicateEvent: {
    code: '205',
    message: 'The same event is already in the register',
    remedy: 'Send it only if a value changes.',
    rule: '3.7 rule 23',
  },
  eventNotActive: {
    code: '206',
    message: 'The event is not active',
    remedy: 'Give the number of an active event; enter a new event to restore old values.',
    rule: '3.7 rule 11',
  },
  wrongRole: {
    ...WRONG_ROLE,
    rule: '3.6',
  },
  profile: {
    code: '208',
    message: 'The retailer may not use this profile',
    remedy: 'Use GGRP, XTOU, or a deemed profile assigned to the retailer.',
    rule: 'SD-020',
  },
  meterLocation: {
    code: '209',
    message: 'There is no such meter location',
    remedy: 'Use a code from GET /v1/nz/meter-locations.',
    rule: 'SD-020',
  },
  connectionStatus: {
    code: '210',
    message: 'The connection status does not go with the ICP status',
    remedy: 'Use one of the connection statuses named.',
    rule: 'Determinations 11.3',
  },
  incompleteAddress: {
    code: '211',
    message: 'The address is incomplete',
    remedy: 'Give a street or a property name, and a suburb or a town.',
    rule: 'DC-010, RS-010',
  },
  switchUnderWay: {
    code: '212',
    message: 'A switch is under way',
    remedy: 'Wait until it is completed or withdrawn, or ask the operator to close it.',
    rule: '3.11 rule 16',
  },
  ...MAINTENANCE_FAULTS,
} as const satisfies Record<string, FaultKind>;
