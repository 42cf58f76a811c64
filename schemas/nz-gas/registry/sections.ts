import { optional } from '../../core/layouts/field.ts';
import { pick } from '../../core/layouts/field-sets.ts';
import { code, date, oneOf, whole, yesNo } from '../../core/layouts/fields.ts';
import { participantCode } from '../../core/participants.ts';
import { ICP_STATUSES } from './codes.ts';
import {
  OLD_METERING,
  PARAMETERS,
  registerMultiplier,
  registerReadingDigits,
  userReference,
} from './parameters.ts';

// Each event as a participant sends it, its fields in the order of the DM-020, RM-020 and MM-010 tables.

export const DATED = { eventDate: date('Event Date'), userReference };

const { installationDetails, ...connection } = PARAMETERS.network;
const { metering } = PARAMETERS;
const { ACTC, ACTV, INACT, INACP, DECR } = ICP_STATUSES;

export const NETWORK = { ...DATED, ...connection, installationDetails };
export const PRICING = { ...DATED, ...PARAMETERS.pricing };
export const ADDRESS = { ...DATED, ...PARAMETERS.address };

export const DECOMMISSIONING = {
  ...DATED,
  status: oneOf('ICP Status Code', { DECR }),
  connectionStatus: PARAMETERS.status.connectionStatus,
};

export const RETAILER = {
  ...DATED,
  ...PARAMETERS.retailer,
  retailer: optional(PARAMETERS.retailer.retailer),
};

export const RETAILED_STATUS = {
  ...DATED,
  status: oneOf('ICP Status Code', { ACTC, ACTV, INACT, INACP }),
  connectionStatus: optional(PARAMETERS.status.connectionStatus),
};

export const METERING = {
  ...DATED,
  ...OLD_METERING,
  advancedMeter: optional(yesNo('Advanced Meter (derived: leave it blank)')),
  touMeter: optional(yesNo('TOU Meter (derived: leave it blank)')),
  ...pick(metering, 'meterPressure', 'atNetworkPressure'),
  // Zero passes here, since a time-of-use meter's values are ignored.
  registerReadingDigits: optional(whole(registerReadingDigits.label, 2, 0, 12)),
  registerMultiplier: optional(whole(registerMultiplier.label, 4)),
};

/** DS-010. The four that must match the register are blank where the register has none. */
export const TRANSFER = {
  effectiveDate: date('Switch Effective Date'),
  oldDistributor: participantCode('Old Distributor Code'),
  newDistributor: participantCode('New Distributor Code'),
  gasGate: code('New Gas Gate Code', 8),
  icpType: connection.icpType,
  networkPressure: connection.networkPressure,
  altitude: connection.altitude,
  loadSheddingCategory: connection.loadSheddingCategory,
  expectedRetailer: connection.expectedRetailer,
  installationDetails,
  ...PARAMETERS.pricing,
  userReference,
};
