import { optional } from '../../core/layouts/field.ts';
import { numbered, pick, relabelled } from '../../core/layouts/field-sets.ts';
import { oneOf, optionalText, text, word, yesNo } from '../../core/layouts/fields.ts';
import type { Fields } from '../../core/layouts/layout.ts';
import { ADDRESS, DETAILS } from '../registry/details.ts';
import { checksum, fileDate, mirn, timestamp } from '../registry/fields.ts';
import type { Region } from '../registry/regions.ts';
import { CUSTOMER, NMI } from '../rolr/customers.ts';

const listed = (label: string, words: string) => word(label, words.split(' '));

export const suburb = text('Suburb_Or_Place_Or_Locality', 46);
export const state = listed('State_Or_Territory', 'AAT ACT NSW NT QLD SA TAS VIC WA');
export const postcode = {
  ...ADDRESS.postcode,
  label: 'Postcode',
  fromCell: (cell: string) => cell.replace(/^\d{3}$/, '0$&'),
};
export const streetSuffix = (label: string) => optional(listed(label, 'CN E EX LR N NE NW S SE SW UP W'));

const FLAT_TYPES =
  'APT CTGE DUP FY F HSE KSK MSNT MB OFF PTHS RM SHED SHOP SITE SL STU SE TNHS U VLLA WARD WE';

const BUILDING = {
  flatType: optional(listed('Flat_Or_Unit_Type', FLAT_TYPES)),
  flatNumber: ADDRESS.flatNumber,
  floorType: optional(listed('Floor_Or_Level_Type', 'B FL G L LG M UG')),
  floorNumber: ADDRESS.floorNumber,
  buildingName: ADDRESS.buildingName,
  buildingName2: optionalText('Building_Or_Property_Name_2', 30),
};

/** The parts of an address that may be left blank. They have the register's keys. */
export const ADDRESS_PARTS = {
  ...BUILDING,
  locationDescriptor: ADDRESS.locationDescriptor,
  houseNumber: ADDRESS.houseNumber,
  houseNumberSuffix: ADDRESS.houseNumberSuffix,
  houseNumber2: optionalText('House_Number_2', 5),
  houseNumberSuffix2: optionalText('House_Number_Suffix_2', 1),
  lotNumber: ADDRESS.lotNumber,
  streetName: optional(ADDRESS.streetName),
  streetType: ADDRESS.streetType,
  streetSuffix: streetSuffix('Street_Suffix_1'),
  streetName2: optionalText('Street_Name_2', 30),
  streetType2: optionalText('Street_Type_2', 4),
  streetSuffix2: streetSuffix('Street_Suffix_2'),
  suburb: optional(suburb),
};

/** B2B 4.4.3.1 */
export const siteAddressIn = (region: Region): Fields => ({
  ...NMI,
  ...ADDRESS_PARTS,
  state,
  postcode,
  deliveryPoint: optionalText('Delivery_Point_Identifier', 8),
  effectiveOn: fileDate('Address_Change_Effective_Date'),
  customerCharacterisation: DETAILS.customerCharacterisation,
  classification: DETAILS.customerClassification,
  threshold: optional(listed('Customer_Threshold_Code', region === 'vic' ? 'LOW MED HIGH' : 'LOW HIGH')),
  modifiedAt: timestamp('Last_Modified_Date_Time'),
});

/** B2B 4.6.2.1, and T71. The address is the postal one. */
export const CUSTOMER_DETAILS = {
  ...NMI,
  ...pick(CUSTOMER, 'title', 'givenName', 'familyName', 'businessName', 'contactName'),
  ...pick(CUSTOMER, 'mailLine1', 'mailLine2', 'mailLine3'),
  mailSuburb: suburb,
  mailState: state,
  mailPostcode: postcode,
  ...pick(CUSTOMER, 'phone', 'phone2'),
  sensitiveLoad: optional(yesNo('Sensitive_Load_Flag')),
  movement: oneOf('Movement_Type', { MI: 'Move in', MO: 'Move out', UP: 'Update' }),
};

/** T299. Its headings are aseXML's names, and the lengths are those of the same parts elsewhere. */
export const MIRN_LISTING = relabelled(
  {
    mirn: mirn('MIRN'),
    checksum: checksum('MIRNChecksum'),
    ...BUILDING,
    locationDescriptor: optionalText('LocationDescriptor', 30),
    ...pick(
      ADDRESS_PARTS,
      'houseNumber',
      'houseNumber2',
      'houseNumberSuffix',
      'houseNumberSuffix2',
      'lotNumber',
    ),
    ...pick(
      ADDRESS_PARTS,
      'streetName',
      'streetName2',
      'streetType',
      'streetType2',
      'streetSuffix',
      'streetSuffix2',
    ),
    postalType: optionalText('PostalDeliveryType', 20),
    postalPrefix: optionalText('PostalDeliveryNumberPrefix', 20),
    postalNumber: optionalText('PostalDeliveryNumberValue', 20),
    postalSuffix: optionalText('PostalDeliveryNumberSuffix', 20),
    suburb: optional(ADDRESS.suburb),
    state: optional(ADDRESS.state),
    postcode: optional(ADDRESS.postcode),
    deliveryPoint: optionalText('SiteAddressDPID', 8),
    meterNumber: DETAILS.meterNumber,
    ...numbered('addressLine', 3, (number) => optionalText(`Address${number}`, 80)),
  },
  (label) => label.replaceAll('_', ''),
);

/** T356 */
export const CUSTOMER_REFERRAL = {
  retailerName: text('Fro_Name', 40),
  mirn: NMI.mirn,
  givenName: text('Person_Name_Given', 40),
  phone: text('ContactDetail_PhoneNumber_1', 15),
  phone2: text('ContactDetail_PhoneNumber_2', 15),
  address: text('Site_Address', 240),
  suburb,
  jobs: word('Service_Order_Request', ['SDR', 'MRM', 'SDR MRM'], {
    Both: 'SDR MRM',
    ...Object.fromEntries(
      [' ', ',', ', ', '/']
        .flatMap((by) => [`SDR${by}MRM`, `MRM${by}SDR`])
        .map((both) => [both, 'SDR MRM' as const]),
    ),
  }),
  notes: optionalText('Other_Information', 240),
};
