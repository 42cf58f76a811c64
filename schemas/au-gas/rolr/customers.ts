import { optional } from '../../core/layouts/field.ts';
import { code, optionalText, patterned, wholeQuantity, word } from '../../core/layouts/fields.ts';
import { type RecordOf, table } from '../../core/layouts/layout.ts';
import { ADDRESS } from '../registry/details.ts';
import { checksum, fileDate, mirn } from '../registry/fields.ts';
import type { Region } from '../registry/regions.ts';

export const NMI = { mirn: mirn('NMI'), checksum: checksum('NMI_Checksum') };

const NAME = {
  title: optionalText('Person_Name_Title', 12),
  givenName: optionalText('Person_Name_Given', 40),
  familyName: optionalText('Person_Name_Family', 40),
  businessName: optionalText('Business_Name', 60),
};

const PREMISES = {
  buildingName: optionalText('Building_OrProperty_Name_1', 36),
  buildingName2: optionalText('Building_OrProperty_Name_2', 36),
  contactName: optionalText('ContactDetail_PersonName', 60),
};

/** It has the register's keys, so that the register's address fills its columns. The lengths are T970's. */
export const SITE_ADDRESS = {
  flatType: optionalText('Flat_Or_Unit_Type', 25),
  flatNumber: optionalText('Flat_Or_Unit_Number', 25),
  floorType: optionalText('Floor_Or_Level_Type', 25),
  floorNumber: optionalText('Floor_Or_Level_Number', 25),
  locationDescriptor: ADDRESS.locationDescriptor,
  houseNumber: optionalText('House_Number_1', 25),
  houseNumber2: optionalText('House_Number_2', 25),
  houseNumberSuffix: optionalText('House_Number_Suffix_1', 25),
  houseNumberSuffix2: optionalText('House_Number_Suffix_2', 25),
  lotNumber: optionalText('Lot_Number', 25),
  streetName: ADDRESS.streetName,
  streetName2: optionalText('Street_Name_2', 30),
  // Mandatory in one specification and optional in another. Some streets have no type.
  streetType: optionalText('Street_Type_1', 25),
  streetType2: optionalText('Street_Type_2', 25),
  streetSuffix: ADDRESS.streetSuffix,
  streetSuffix2: optionalText('Street_Suffix_2', 2),
  suburb: ADDRESS.suburb,
  state: ADDRESS.state,
  postcode: ADDRESS.postcode,
};

export const mailPostcode = optionalText('Postcode', 4);

const CONTACT = {
  mailLine1: optionalText('Mail_Address_Line_1', 80),
  mailLine2: optionalText('Mail_Address_Line_2', 80),
  mailLine3: optionalText('Mail_Address_Line_3', 80),
  mailSuburb: optionalText('Suburb_Or_Place_Or_Locality', 46),
  mailState: optionalText('State_Or_Territory', 3),
  mailPostcode,
  phone: optionalText('ContactDetail_PhoneNumber_1', 15),
  phone2: optionalText('ContactDetail_PhoneNumber_2', 15),
};

const CONCESSION = {
  // The dictionary gives it four characters, and the layouts spell its values out.
  rebate: optionalText('Rebate_Code', 25),
  cardNumber: optional(code('Pensioner_Or_HealthCare_CardNumber', 15)),
  cardFrom: optional(fileDate('From_Date')),
  cardTo: optional(fileDate('To_Date')),
};

const IDENTITY = {
  bornOn: optional(fileDate('Date_Of_Birth')),
  licence: optional(code('Customer_Identification', 12)),
  lastResort: code('RoLR', 12),
};

/** The 41 columns that T900 and T970 share. */
export const CUSTOMER = { ...NAME, ...PREMISES, ...SITE_ADDRESS, ...CONTACT, ...CONCESSION, ...IDENTITY };

/** Each retailer's customers, sent after the end of each month. */
export const T900 = table('CUSTOMERSITEDETAILSMONTHLY', { ...NMI, ...CUSTOMER });

/** The failed retailer's customers, with the five columns added on 1 May 2024. */
export const T1010 = table('CUSTOMERSITEDETAILSFRB', {
  ...NMI,
  ...NAME,
  abn: optional(patterned('Business_ABN', 'Num 11', /^\d{11}$/, 'Give eleven digits, without spaces.')),
  averageDailyLoad: wholeQuantity('Average Daily Load', 11),
  ...PREMISES,
  ...SITE_ADDRESS,
  ...CONTACT,
  email: optionalText('Email Address', 100),
  sensitiveLoad: word('Sensitive Load', ['Life Support', 'Sensitive Load', 'None'], {
    L: 'Life Support',
    S: 'Sensitive Load',
    N: 'None',
  }),
  ...CONCESSION,
  hardship: word('Hardship', ['Y', 'N'], { Yes: 'Y', No: 'N' }),
  ...IDENTITY,
});

export const CUSTOMER_LISTS = { T900, T1010 };
export type ListType = keyof typeof CUSTOMER_LISTS;

export type Customer = RecordOf<typeof T900.fields> & Partial<RecordOf<typeof T1010.fields>>;

/** The body of a list's message. */
export interface CustomerList {
  region: Region;
  rows: { line: number; customer: Customer }[];
}
