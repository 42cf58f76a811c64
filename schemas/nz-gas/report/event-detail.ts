import { optional } from '../../core/layouts/field.ts';
import { omit } from '../../core/layouts/field-sets.ts';
import { code, date, optionalText, text, word } from '../../core/layouts/fields.ts';
import { type Fields, layout } from '../../core/layouts/layout.ts';
import { participantCode } from '../../core/participants.ts';
import { icp } from '../registry/icp.ts';
import { NEW_METERING, OLD_METERING, PARAMETERS, userReference } from '../registry/parameters.ts';
import { GAC, GAN, GAW, GNC, GNT, GNW, GTN_PREMISES } from '../switch/layouts.ts';
import { MESSAGE_TYPES } from '../switch/messages.ts';
import { localMoment } from './fields.ts';

export const EVENT_DETAIL_FILE_TYPE = 'RSEVENTDTL';

/** PR-030's name for each type of event in the register. */
const EVENT_NAMES = {
  network: 'Network',
  pricing: 'Pricing',
  address: 'Address',
  status: 'Status',
  retailer: 'Retailer',
  metering: 'Metering',
} as const;

export const EVENT_STATES = { active: 'Active', replaced: 'Replaced', reversed: 'Reversed' } as const;

export const DETAIL_TYPES = [...Object.values(EVENT_NAMES), 'Switch', ...MESSAGE_TYPES] as const;

/** File names are given whole, though the specification allows them 25 characters. */
const fileName = (label: string) => optionalText(label, 200);

/** The fields that start every row. For a switch message, the entry time is its receipt. */
export const EVENT_FIXED = {
  icp,
  eventType: word('Event Type', DETAIL_TYPES),
  auditNumber: code('Event Audit Number', 15),
  eventDate: date('Event Date'),
  enteredAt: localMoment('Event Entry Date/Time'),
  createdBy: text('Created By', 15),
  fileName: fileName('File Name'),
  state: word('Event State', Object.values(EVENT_STATES)),
  endedAt: optional(localMoment('Reversal/Replaced Date/Time')),
  endedBy: optionalText('Reversed/Replaced By', 15),
  endedFileName: fileName('Reversal/Replacement File Name'),
  replacedBy: optional(code('Replacement Event Audit Number', 15)),
};

const row = <F extends Fields>(variable: F) => layout('DET', { ...EVENT_FIXED, ...variable });

/**
 * PR-030: a row's layout goes by its third cell. A completed switch gives a Retailer row with the
 * event's values, and a Switch row under the same audit number that names the two retailers.
 */
export const EVENT_DETAIL = {
  Network: row({ ...PARAMETERS.network, userReference }),
  Pricing: row({ ...PARAMETERS.pricing, userReference }),
  Address: row({ ...PARAMETERS.address, userReference }),
  Status: row({ ...PARAMETERS.status, userReference }),
  Retailer: row({ ...PARAMETERS.retailer, userReference }),
  Metering: row({ ...OLD_METERING, userReference, ...NEW_METERING }),
  Switch: row({
    oldRetailer: participantCode('Old Responsible Retailer Code'),
    newRetailer: participantCode('New Responsible Retailer Code'),
  }),
  GNT: row(omit(GNT.fields, 'icp')),
  GAN: row(omit(GAN.fields, 'icp')),
  GTN: row(omit(GTN_PREMISES.fields, 'icp')),
  GNW: row(omit(GNW.fields, 'icp')),
  GAW: row(omit(GAW.fields, 'icp')),
  GNC: row(omit(GNC.fields, 'icp')),
  GAC: row(omit(GAC.fields, 'icp')),
};

export const OLD_EVENT_DETAIL = { ...EVENT_DETAIL, Metering: row({ ...OLD_METERING, userReference }) };
