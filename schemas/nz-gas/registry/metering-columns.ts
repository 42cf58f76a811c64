import { optional } from '../../core/layouts/field.ts';
import { pick } from '../../core/layouts/field-sets.ts';
import { yesNo } from '../../core/layouts/fields.ts';
import { PARAMETERS } from './parameters.ts';

// Metering as the registry gives it out, in reports and notifications alike.

const { metering } = PARAMETERS;

/** The metering parameters that both file versions have. */
export const OLD_METERING = {
  ...pick(metering, 'meterIdentifier', 'meterLocationCode', 'standardMeter', 'prepayMeter'),
  advancedMeter: yesNo('Advanced Meter'),
  ...pick(metering, 'loggerOwner', 'correctorOwner', 'telemetryOwner', 'advancedMeterOwner'),
  ...pick(metering, 'meteringPriceCategory', 'meteringDetails'),
};

/** The five that the old file version leaves out (section 3.13). */
export const NEW_METERING = {
  touMeter: optional(yesNo('TOU Meter')),
  meterPressure: metering.meterPressure,
  atNetworkPressure: optional(metering.atNetworkPressure),
  ...pick(metering, 'registerReadingDigits', 'registerMultiplier'),
};
