import { z } from 'zod';
import { optional } from '../../core/layouts/field.ts';
import {
  code,
  decimal,
  oneOf,
  optionalText,
  patterned,
  text,
  whole,
  word,
} from '../../core/layouts/fields.ts';
import { objectOf } from '../../core/layouts/layout.ts';
import { participantCode } from '../../core/participants.ts';
import { fileDate, flag, meterStatus } from './fields.ts';

/** The structured address of AS 4590, under the headings that the market's files give its parts. */
export const ADDRESS = {
  flatType: optionalText('Flat_Or_Unit_Type', 4),
  flatNumber: optionalText('Flat_Or_Unit_Number', 7),
  floorType: optionalText('Floor_Or_Level_Type', 2),
  floorNumber: optionalText('Floor_Or_Level_Number', 5),
  buildingName: optionalText('Building_Or_Property_Name_1', 30),
  locationDescriptor: optionalText('Location_Description', 30),
  houseNumber: optionalText('House_Number_1', 5),
  houseNumberSuffix: optionalText('House_Number_Suffix_1', 1),
  lotNumber: optionalText('Lot_Number', 6),
  streetName: text('Street_Name_1', 30),
  streetType: optionalText('Street_Type_1', 4),
  streetSuffix: optionalText('Street_Suffix_1', 2),
  suburb: text('Site_Address_City', 46),
  state: code('Site_Address_State', 3),
  postcode: patterned('Site_Address_Postcode', 'Char 4', /^\d{4}$/, 'Give a postcode of four digits.'),
};
export const Address = objectOf(ADDRESS);
export type Address = z.infer<typeof Address>;

export const METER_UNITS = { M: 'Metric', I: 'Imperial' } as const;

export const DOG_CODES = ['Bluff', 'Savage', 'Tied', 'Friendly', 'Dog OK', 'Dog Caution', 'No Dog'] as const;

export const DETAILS = {
  meterNumber: optional(code('Gas_Meter_Number', 12)),
  meterUnits: optional(oneOf('Gas_Meter_Units', METER_UNITS)),
  meterStatus: optional(meterStatus('Meter_Status')),
  meterTypeSizeCode: optional(code('Meter_Type_Size_Code', 3)),
  meterPosition: optionalText('Meter_Position', 40),
  accessDetails: optionalText('Access_Details', 160),
  dogCode: optional(word('Dog_Code', DOG_CODES)),
  communicationEquipment: optional(flag('Communication_Equipment_Present')),
  pressureCorrectionFactor: optional(decimal('Pressure_Correction_Factor', 2, 4)),
  readFrequency: optional(
    oneOf('Meter_Read_Frequency', { B: 'Every two months', M: 'Monthly', Q: 'Quarterly' }),
  ),
  readingDayNumber: optional(code('Scheduled_Reading_Day_Number', 2)),
  nextScheduledReadDate: optional(fileDate('Next_Scheduled_Read_Date')),
  distributionTariff: optionalText('Distribution_Tariff', 20),
  customerCharacterisation: optional(
    oneOf('Customer_Characterisation', {
      MB: 'Metro business',
      MR: 'Metro residential',
      NB: 'Non-metro business',
      NR: 'Non-metro residential',
    }),
  ),
  customerClassification: optional(
    oneOf('Customer_Classification_Code', { RES: 'Residential', BUS: 'Business' }),
  ),
  // Only Victoria has a middle band.
  consumptionThreshold: optional(word('Consumption_Threshold_Code', ['LOW', 'MED', 'HIGH'])),
  // Enwave cl 2.2.1
  meteringProvider: optional(participantCode('Metering Provider')),
  dataProvider: optional(participantCode('Metering Data Provider')),
  receiptPoint: optional(code('Receipt Point', 20)),
  allocationGroup: optional(whole('Allocation Group', 1, 1, 6)),
  profile: optional(code('Profile', 20)),
};

/** A charge at an interval meter that its tariff does not cover. */
export const EXCLUDED_SERVICE = {
  category: word('Category', ['Service', 'Meter', 'Logger', 'O+M', 'Mains', 'Other']),
  amount: decimal('Amount', 7, 2),
  expiryDate: optional(fileDate('ExpiryDate')),
};
export const MOST_EXCLUDED_SERVICES = 20;

/** What a network operator records of a site and its meter. Only the latest is kept. */
export const SiteDetails = objectOf(DETAILS).extend({
  address: Address.optional(),
  excludedServices: z.array(objectOf(EXCLUDED_SERVICE)).max(MOST_EXCLUDED_SERVICES).optional(),
});
export type SiteDetails = z.infer<typeof SiteDetails>;
