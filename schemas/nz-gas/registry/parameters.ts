import { optional } from '../../core/layouts/field.ts';
import { pick } from '../../core/layouts/field-sets.ts';
import {
  code,
  decimal,
  digits,
  oneOf,
  optionalText,
  patterned,
  whole,
  yesNo,
} from '../../core/layouts/fields.ts';
import { numberFromCell } from '../../core/layouts/number-cells.ts';
import { participantCode } from '../../core/participants.ts';
import { ALLOCATION_GROUPS, EQUIPMENT_OWNER_REMEDY, ICP_STATUSES, ICP_TYPES } from './codes.ts';

export const userReference = optionalText('User Reference', 32);
export const meterIdentifier = code('Meter Identifier', 15);
export const meterLocationCode = code('Meter Location Code', 4);
export const meterPressure = decimal('Meter Pressure', 6, 2);
export const registerReadingDigits = whole('Register Reading Digits', 2, 1, 12);
export const registerMultiplier = whole('Register Multiplier', 4, 1);

const equipmentOwner = (label: string) => patterned(label, 'Char 4', /^[A-Z0-9]{4}$/, EQUIPMENT_OWNER_REMEDY);

/** The ICP parameters of each event type (section 3.3). */
export const PARAMETERS = {
  network: {
    distributor: participantCode('Responsible Distributor Code'),
    gasGate: optional(code('Gas Gate Code', 8)),
    icpType: optional(oneOf('ICP Type Code', ICP_TYPES)),
    networkPressure: optional(whole('Network Pressure', 4)),
    altitude: optional(whole('ICP Altitude', 5)),
    loadSheddingCategory: optional(code('Load Shedding Category Code', 3)),
    installationDetails: optionalText('Installation Details', 30),
    expectedRetailer: optional(participantCode('Expected Retailer Code')),
  },
  pricing: {
    maximumHourlyQuantity: optional({
      ...patterned(
        'Maximum Hourly Quantity',
        'Num 6, Char 3',
        /^(\d{1,6}|DOA)$/,
        'Give 1 to 6 digits, or DOA.',
      ),
      fromCell: (cell, mark) => numberFromCell(cell, 0, mark),
    }),
    networkPriceCategory: optional(code('Network Price Category Code', 15)),
    lossFactorCode: optional(code('Loss Factor Code', 7)),
    networkPriceDetails: optionalText('Network Price Details', 30),
  },
  address: {
    unit: optionalText('Address Unit', 20),
    number: optionalText('Address Number/RAPID Number', 25),
    street: optionalText('Address Street', 30),
    suburb: optionalText('Address Suburb', 30),
    town: optionalText('Address Town', 30),
    postCode: optional(digits('Address Post Code', 4)),
    region: optionalText('Address Region', 20),
    propertyName: optionalText('Address Property Name', 75),
  },
  status: {
    status: oneOf('ICP Status Code', ICP_STATUSES),
    connectionStatus: code('Connection Status Code', 5),
  },
  retailer: {
    retailer: participantCode('Responsible Retailer Code'),
    allocationGroup: oneOf('Allocation Group Code', ALLOCATION_GROUPS),
    profileCode: code('Profile Code', 4),
    meterOwner: participantCode('Responsible Meter Owner Code'),
  },
  metering: {
    meterIdentifier,
    meterLocationCode: optional(meterLocationCode),
    standardMeter: yesNo('Standard Meter'),
    prepayMeter: yesNo('Prepay Meter'),
    loggerOwner: equipmentOwner('Logger Owner Code'),
    correctorOwner: equipmentOwner('Corrector Owner Code'),
    telemetryOwner: equipmentOwner('Telemetry Owner Code'),
    advancedMeterOwner: equipmentOwner('Advanced Meter Owner Code'),
    meteringPriceCategory: optional(code('Metering Price Category Code', 15)),
    meteringDetails: optionalText('Metering Details', 30),
    meterPressure: optional(meterPressure),
    atNetworkPressure: yesNo('Meter Operating at Network Pressure'),
    registerReadingDigits: optional(registerReadingDigits),
    registerMultiplier: optional(registerMultiplier),
  },
  // MU-010: the placeholder retailer's event. As a type of its own it cannot be taken for a retailer's.
  placeholder: { meterOwner: participantCode('Responsible Meter Owner Code') },
};

/** The parameters that make an ICP ready (DC-010 rule 4). */
export const NEEDED_FOR_READY = {
  network: ['gasGate', 'icpType', 'networkPressure', 'altitude', 'loadSheddingCategory', 'expectedRetailer'],
  pricing: ['networkPriceCategory', 'lossFactorCode'],
} as const;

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
