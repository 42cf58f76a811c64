import { optional } from '../../core/layouts/field.ts';
import { code, date, digits, oneOf, optionalText, whole } from '../../core/layouts/fields.ts';
import { layout } from '../../core/layouts/layout.ts';
import { participantCode } from '../../core/participants.ts';
import { COMPONENT_TYPES, DEVICE_STATUSES, FLOW_DIRECTIONS, METER_TYPES } from './codes.ts';
import { availability, number as requestNumber } from './fields.ts';

const number = optional(requestNumber);
const serialNumber = optional(code('Metering Component Serial Number', 25));
const channelNumber = optional(whole('Channel Number', 3));
const registerContentCode = optional(code('Register Content Code', 6));
const priceComponentCode = optionalText('Price Component Code', 25);
const dials = optional(whole('Number of Dials', 2));
const flowDirection = optional(oneOf('Energy Flow Direction', FLOW_DIRECTIONS));

const COMPONENT = {
  componentType: optional(oneOf('Metering Component Type', COMPONENT_TYPES)),
  number,
  owner: optional(participantCode('Equipment Owner')),
  manufacturer: optionalText('Equipment Manufacturer', 30),
  model: optionalText('Equipment Model', 30),
  serialNumber,
};

const LOAD_CONTROL = {
  componentType: optional(oneOf('Metering Component Type', { L: COMPONENT_TYPES.L })),
  number,
  deviceNumber: optional(code('Load Control Device Number', 15)),
  serialNumber,
  channelCode: optionalText('Load Control Device Channel Code', 10),
};

/** Section 6 */
export const REQUEST_DETAILS = {
  meter: layout('DET', {
    ...COMPONENT,
    meterType: optional(oneOf('Meter Type', METER_TYPES)),
    channelNumber,
    loadControlChannel: optionalText('Load Control Channel Identifier', 30),
    ratioCompensation: optional(whole('Ratio Compensation', 6)),
    readEndDate: optional(date('Read End Date')),
    lowReadingLimit: optional(digits('Low Reading Limit', 9)),
    highReadingLimit: optional(digits('High Reading Limit', 9)),
    dials,
    flowDirection,
  }),
  channel: layout('DET', {
    number,
    serialNumber,
    channelNumber,
    registerContentCode,
    lastReading: optional(digits('Last Reading', 10)),
    availability,
    priceComponentCode,
  }),
  loadControl: layout('DET', LOAD_CONTROL),
};

/** Section 7 */
export const UPDATE_DETAILS = {
  meter: layout('DET', {
    ...COMPONENT,
    channelNumber,
    retailPriceCode: optionalText('Retail Price Code', 6),
    ratioCompensation: optionalText('Ratio Compensation', 6),
    dials,
    reading: optionalText('Reading', 10),
    deviceStatus: optional(oneOf('Device Status Code', DEVICE_STATUSES)),
    flowDirection,
  }),
  channel: layout('DET', {
    number,
    serialNumber,
    channelNumber: optional(whole('Channel Number', 2)),
    registerContentCode,
    availability,
    priceComponentCode,
  }),
  loadControl: layout('DET', { ...LOAD_CONTROL, number: requestNumber }),
};
