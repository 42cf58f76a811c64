import { optional } from '../../core/layouts/field.ts';
import {
  date,
  digits,
  oneOf,
  optionalText,
  text,
  whole,
  wholeQuantity,
  yesNo,
} from '../../core/layouts/fields.ts';
import { layout } from '../../core/layouts/layout.ts';
import { participantCode } from '../../core/participants.ts';
import { icp } from '../registry/icp.ts';
import * as registry from '../registry/parameters.ts';
import * as codes from './codes.ts';

const { userReference, meterIdentifier, PARAMETERS } = registry;

/** Always the sender; the registry fills it in when it is left blank. */
const retailer = optional(participantCode('Retailer Code'));
const registerContentCode = oneOf('Register Content Code', codes.REGISTER_CONTENT_CODES);
const readingType = oneOf('Switch Reading Type', codes.READING_TYPES);

/** RS-010 */
export const GNT = layout('P', {
  icp,
  retailer,
  ...PARAMETERS.address,
  requestedSwitchDate: optional(date('Requested Switch Date')),
  switchType: oneOf('Switch Type Code', codes.SWITCH_TYPES),
  allocationGroup: PARAMETERS.retailer.allocationGroup,
  profileCode: PARAMETERS.retailer.profileCode,
  consumerName: optionalText('Consumer Name', 50),
  meterReadingHistory: optional(yesNo('Meter Reading History Request')),
  userReference,
});

/** RS-020 */
export const GAN = layout('P', {
  icp,
  retailer,
  acceptanceCode: oneOf('Acceptance Code', codes.ACCEPTANCE_CODES),
  expectedSwitchDate: date('Expected Switch Date'),
  userReference,
});

/** RS-030: each premises row is followed by its meters, and each meter by its registers. */
export const GTN_PREMISES = layout('P', {
  icp,
  retailer,
  switchDate: date('Switch Date'),
  annualisedConsumption: wholeQuantity('Annualised Consumption Estimate', 6),
  meterOwner: PARAMETERS.retailer.meterOwner,
  numberOfMeters: whole('Number of Meters', 2),
  userReference,
});

export const GTN_METER = layout('M', {
  icp,
  meterIdentifier,
  meterLocationCode: registry.meterLocationCode,
  lastActualReadingDate: date('Last Actual Reading Date'),
  meterPressure: registry.meterPressure,
  numberOfRegisters: whole('Number of Registers', 2),
  userReference,
});

export const GTN_REGISTER = layout('R', {
  icp,
  registerMultiplier: registry.registerMultiplier,
  registerReadingDigits: registry.registerReadingDigits,
  registerContentCode,
  switchReading: digits('Switch Reading', 12),
  readingType,
});

/** RW-010 */
export const GNW = layout('P', {
  icp,
  retailer,
  requesterRole: optional(oneOf('Requesting Retailer Role Code', codes.REQUESTER_ROLES)),
  reasonCode: oneOf('Request Reason Code', codes.WITHDRAWAL_REASONS),
  userReference,
});

/** RW-020 */
export const GAW = layout('P', {
  icp,
  retailer,
  responseCode: oneOf('Withdrawal Response Code', codes.WITHDRAWAL_RESPONSES),
  userReference,
});

/** RC-010 */
export const GNC = layout('P', {
  icp,
  retailer,
  switchDate: date('Actual Switch Date'),
  meterIdentifier,
  registerContentCode,
  switchReading: digits('Proposed Replacement Switch Reading', 12),
  readingType,
  basis: text('Basis for Replacement', 30),
  userReference,
});

/** RC-020 */
export const GAC = layout('P', {
  icp,
  retailer,
  switchDate: optional(date('Actual Switch Date')),
  responseCode: oneOf('Renegotiation Response Code', codes.RENEGOTIATION_RESPONSES),
  userReference,
});
