import type { z } from 'zod';
import { optional } from '../../core/layouts/field.ts';
import { code, oneOf, optionalText, text } from '../../core/layouts/fields.ts';
import { layout } from '../../core/layouts/layout.ts';
import { flag, rowCount } from '../service-request/fields.ts';
import * as field from './eiep14b-fields.ts';
import { fileStatus, quantity, utility } from './fields.ts';

export const EIEP14B_TYPE = 'PRCSCHD';

/** One customer's plan is a few kilobytes. */
export const EIEP14B_MOST_CHARACTERS = 1024 * 1024;

const party = (label: string) => optional(code(label, 4));
const attributeIds = (length: number) => field.recordIds('Attribute Identifiers', length);

/** Each record as a row of CSV. A field's key is its element's name in JSON. */
export const EIEP14B = {
  HDR: layout('HDR', {
    FileType: optional(oneOf('File Type', { [EIEP14B_TYPE]: 'Pricing information' })),
    Version: optional(quantity('Version of EIEP', 'Num 3.3', 3, 3)),
    Sender: optionalText('Sender', 20),
    SentOnBehalfOf: party('Sent on Behalf of'),
    Recipient: party('Recipient'),
    RunDateTime: field.instant('Report Run Date and Time'),
    ExtractDateTime: field.instant('Data Extract Date and Time'),
    Uniquifier: optional(field.uuid('Unique File Identifier')),
    RecordCount: optional(rowCount),
    UtilType: optional(utility),
    FileStatus: optional(fileStatus),
    ICP: optional(code('ICP Identifier', 30)),
    CustomerNo: optionalText('Customer No', 30),
    ConsumerAuthCode: optionalText('Consumer Authorisation Code', 36),
  }),
  RETAILER: layout('RETAILER', {
    TraderId: party('Trader Participant Identifier'),
    RetailerId: party('Retailer Participant Identifier'),
    RetailerBrandName: text('Retailer Name', 50),
  }),
  ATTRIBUTE: layout('ATTRIBUTE', {
    AttributeId: field.recordId('Attribute Record Identifier'),
    Attribute: optional(code('Attribute Code', 50)),
    DateValue: field.isoDate('Date Value'),
    NumValue: field.numericalValue,
    TextValue: optionalText('Text Value', 50),
    Description: optionalText('Description', 1000),
  }),
  SCHEDULE: layout('SCHEDULE', {
    ScheduleId: field.recordId('Schedule Record Identifier'),
    DaylightSavings: optional(
      oneOf('Daylight Savings Adjustment', { 1: 'By the clock', 2: 'Always UTC+12' }),
    ),
    StartTime: field.timeOfDay('Start Time'),
    EndTime: field.timeOfDay('End Time'),
    DayType: field.dayType,
    Month: field.months,
  }),
  TARIFFTYPE: layout('TARIFFTYPE', {
    TariffTypeId: field.recordId('Tariff Type Record Identifier'),
    Description: text('Tariff Name', 50),
    FixedVariable: oneOf('Fixed/Variable', { F: 'Fixed', V: 'Variable' }),
    Unit: optionalText('Unit Type', 25),
    FlowDirection: optional(oneOf('Flow Direction', { X: 'Consumption', I: 'Generation', B: 'Both' })),
    'RCC-POA': field.registerContents,
    ScheduleIds: field.recordIds('Schedule Identifiers', 200),
    AttributeIds: attributeIds(256),
  }),
  TARIFFREGION: layout('TARIFFREGION', {
    TariffRegionId: field.recordId('Tariff Region Identifier'),
    Description: optionalText('Description', 50),
  }),
  NETWORK: layout('NETWORK', {
    Network: code('Distributor Participant Identifier', 4),
    NSP: field.listOfOne('NSP', 200),
    DistributorPriceCategory: field.listOfOne('Distributor Price Category Code', 200),
    DistributorLossCategory: field.listOfOne('Distributor Loss Category Code', 50),
  }),
  CUSTOMER: layout('CUSTOMER', {
    CustomerGroup: optionalText('Customer Text', 1000),
    AttributeIds: attributeIds(200),
  }),
  PLAN: layout('PLAN', {
    PlanId: optionalText('Product Identification Code', 32),
    Description: text('Retailer’s Plan Description', 50),
    StartDate: field.isoDate('Start Date of Plan'),
    EndDate: field.isoDate('End Date of Plan'),
    CloseDate: field.isoDate('Close Date'),
    LowFixedCharge: flag('Low Fixed Charge'),
    AttributeIds: attributeIds(256),
  }),
  TARIFF: layout('TARIFF', {
    Tariff: optionalText('Retailer’s Tariff Identifier', 50),
    TariffRegionId: optional(field.recordId('Tariff Region Identifier')),
    TariffTypeId: field.recordId('Tariff Type Identifier'),
    Rate: quantity('Tariff Rate', 'Num 6.6', 6, 6),
    AttributeIds: attributeIds(256),
  }),
};

export type RecordType = keyof typeof EIEP14B;
export type Eiep14bRecord<T extends RecordType> = z.output<(typeof EIEP14B)[T]['schema']>;
export const RECORD_TYPES = Object.keys(EIEP14B) as RecordType[];

/** A file's records by type. There is one region and one plan, so nothing is lost by not nesting them. */
export type ProductInformation = { [T in RecordType]: Eiep14bRecord<T>[] };

/** How JSON nests the records: the lists that each one holds. */
export const NESTING: Partial<Record<RecordType, Record<string, RecordType>>> = {
  HDR: { Retailers: 'RETAILER' },
  RETAILER: {
    Attributes: 'ATTRIBUTE',
    Schedules: 'SCHEDULE',
    TariffTypes: 'TARIFFTYPE',
    TariffRegions: 'TARIFFREGION',
    CustomerGroups: 'CUSTOMER',
  },
  TARIFFREGION: { Networks: 'NETWORK' },
  CUSTOMER: { Plans: 'PLAN' },
  PLAN: { Tariffs: 'TARIFF' },
};

/** Business requirement 7: the least and the most of each. */
export const HOW_MANY: Record<RecordType, [number, number]> = {
  HDR: [1, 1],
  RETAILER: [1, 1],
  ATTRIBUTE: [0, Infinity],
  SCHEDULE: [0, Infinity],
  TARIFFTYPE: [1, Infinity],
  TARIFFREGION: [1, 1],
  NETWORK: [1, 1],
  CUSTOMER: [1, 1],
  PLAN: [1, 1],
  TARIFF: [1, Infinity],
};
