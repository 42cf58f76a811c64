import { ADDRESS } from '../au-registry/details.ts';
import { checksum, fileDate, mirn } from '../au-registry/fields.ts';
import type { Region } from '../au-registry/regions.ts';
import { optional } from '../layouts/field.ts';
import { code, digits, patterned, text, word } from '../layouts/fields.ts';
import type { RecordOf } from '../layouts/layout.ts';
import { table } from '../layouts/table.ts';

const free = (label: string, length: number) => optional(text(label, length));

export const NMI = { mirn: mirn('NMI'), checksum: checksum('NMI_Checksum') };

const NAME = {
  title: free('Person_Name_Title', 12),
  givenName: free('Person_Name_Given', 40),
  familyName: free('Person_Name_Family', 40),
  businessName: free('Business_Name', 60),
};

const PREMISES = {
  buildingName: free('Building_OrProperty_Name_1', 36),
  buildingName2: free('Building_OrProperty_Name_2', 36),
  contactName: free('ContactDetail_PersonName', 60),
};

/** It has the register's keys, so that the register's address fills its columns. The lengths are T970's. */
export const SITE_ADDRESS = {
  flatType: free('Flat_Or_Unit_Type', 25),
  flatNumber: free('Flat_Or_Unit_Number', 25),
  floorType: free('Floor_Or_Level_Type', 25),
  floorNumber: free('Floor_Or_Level_Number', 25),
  locationDescriptor: ADDRESS.locationDescriptor,
  houseNumber: free('House_Number_1', 25),
  houseNumber2: free('House_Number_2', 25),
  houseNumberSuffix: free('House_Number_Suffix_1', 25),
  houseNumberSuffix2: free('House_Number_Suffix_2', 25),
  lotNumber: free('Lot_Number', 25),
  streetName: ADDRESS.streetName,
  streetName2: free('Street_Name_2', 30),
  // Mandatory in one specification and optional in another. Some streets have no type.
  streetType: free('Street_Type_1', 25),
  streetType2: free('Street_Type_2', 25),
  streetSuffix: ADDRESS.streetSuffix,
  streetSuffix2: free('Street_Suffix_2', 2),
  suburb: ADDRESS.suburb,
  state: ADDRESS.state,
  postcode: ADDRESS.postcode,
};

export const mailPostcode = free('Postcode', 4);

const CONTACT = {
  mailLine1: free('Mail_Address_Line_1', 80),
  mailLine2: free('Mail_Address_Line_2', 80),
  mailLine3: free('Mail_Address_Line_3', 80),
  mailSuburb: free('Suburb_Or_Place_Or_Locality', 46),
  mailState: free('State_Or_Territory', 3),
  mailPostcode,
  phone: free('ContactDetail_PhoneNumber_1', 15),
  phone2: free('ContactDetail_PhoneNumber_2', 15),
};

const CONCESSION = {
  // The dictionary gives it four characters, and the layouts spell its values out.
  rebate: free('Rebate_Code', 25),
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
  averageDailyLoad: digits('Average Daily Load', 11),
  ...PREMISES,
  ...SITE_ADDRESS,
  ...CONTACT,
  email: free('Email Address', 100),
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
