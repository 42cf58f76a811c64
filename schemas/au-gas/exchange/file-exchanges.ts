import { type Fields, table } from '../../core/layouts/layout.ts';
import type { Region } from '../registry/regions.ts';
import * as ADVICES from './advices.ts';
import { type Direction, type Exchange, TO_NETWORK, TO_RETAILER } from './exchange.ts';
import * as READINGS from './readings.ts';
import { CUSTOMER_DETAILS, CUSTOMER_REFERRAL, MIRN_LISTING } from './sites.ts';

type Layouts = Partial<Record<Region, Fields>>;

/** `name` is the transaction's part of the file's name. */
function file(type: string, name: string, title: string, direction: Direction, layouts: Layouts): Exchange {
  const forms = Object.entries(layouts).map(([region, fields]) => [
    region,
    { as: 'file', table: table(name, fields) },
  ]);
  return { type, title, directions: [direction], forms: Object.fromEntries(forms) };
}

const sawa = (fields: Fields): Layouts => ({ wa: fields, sa: fields });
const everywhere = (fields: Fields): Layouts => ({ ...sawa(fields), vic: fields });

export const COMPLETE_LISTING: Exchange = {
  ...file('T299', 'COMPLETEMIRNLISTING', 'Every MIRN of a network', TO_RETAILER, { vic: MIRN_LISTING }),
  anyRetailer: true,
  via: 'everyRetailer',
};

/** B2B appendix E, and section 6 of Victoria's CSV data format. Neither names T299 or T356. T282 and T283 are discovery's. */
export const FILE_EXCHANGES: Exchange[] = [
  file(
    'T45',
    'ENERGYHISTORYREQUEST',
    'A request for energy history',
    TO_NETWORK,
    everywhere(READINGS.HISTORY_REQUEST),
  ),
  file(
    'T45-SA',
    'ENERGYHISTORYREQUEST',
    'A request for energy history, in South Australia’s own layout',
    TO_NETWORK,
    { sa: READINGS.SA_HISTORY_REQUEST },
  ),
  file(
    'T45A',
    'BULKBASICHISTORYREQUEST',
    'A bulk request for energy history',
    TO_NETWORK,
    sawa(READINGS.BULK_HISTORY_REQUEST),
  ),
  file('T46', 'ENERGYHISTORYRESPONSE', 'Energy history', TO_RETAILER, {
    wa: READINGS.historyIn('wa'),
    sa: READINGS.historyIn('sa'),
    vic: READINGS.historyIn('vic'),
  }),
  file(
    'INTERVAL-HISTORY',
    'INTERVALHISTORYRESPONSE',
    'Interval meter history',
    TO_RETAILER,
    READINGS.INTERVALS,
  ),
  file('INTERVAL-DATA', 'INTERVALMETERDATA', 'Interval meter data', TO_RETAILER, READINGS.INTERVALS),
  file('HEATING-VALUES', 'HEATINGVALUEDATA', 'Heating values', TO_RETAILER, { sa: READINGS.HEATING_VALUES }),
  file('T71', 'AMENDCUSTOMERDETAILS', 'The six-monthly refresh of customer details', TO_NETWORK, {
    sa: CUSTOMER_DETAILS,
  }),
  file(
    'T74',
    'METERREADINGSCHEDULE',
    'The year’s reading schedule',
    TO_RETAILER,
    everywhere(ADVICES.READING_SCHEDULE),
  ),
  file('T75', 'READINGROUTECHANGE', 'Changes of reading day', TO_RETAILER, everywhere(ADVICES.ROUTE_CHANGE)),
  file('T136', 'TIMEEXPIREDMETERS', 'Planned meter changes', TO_RETAILER, {
    wa: ADVICES.EXPIRED_METERS,
    vic: ADVICES.EXPIRED_METERS,
  }),
  file('T289', 'STANDINGDATACHANGE', 'Changes to standing data', TO_RETAILER, {
    ...sawa(ADVICES.STANDING_DATA_CHANGE),
    vic: ADVICES.VIC_STANDING_DATA_CHANGE,
  }),
  file('T298', 'NEWSTREETLISTING', 'A network’s streets', TO_RETAILER, {
    ...sawa(ADVICES.STREETS),
    vic: ADVICES.VIC_STREETS,
  }),
  COMPLETE_LISTING,
  file('T330', 'SERVICERENEWAL', 'Planned outages', TO_RETAILER, {
    sa: ADVICES.SA_OUTAGE,
    vic: ADVICES.VIC_OUTAGE,
  }),
  file('T333', 'METERRANGEUPDATE', 'Ranges of meter numbers', TO_RETAILER, {
    sa: ADVICES.METER_RANGES,
    vic: ADVICES.METER_RANGES,
  }),
  file('T337', 'RETAILERCHURN', 'Retailer churn', ['operator', 'distributor'], {
    vic: ADVICES.RETAILER_CHURN,
  }),
  {
    ...file(
      'T356',
      'OBTAINCFRO',
      'A customer’s request for removal, for the current retailer',
      ['retailer', 'retailer'],
      { vic: CUSTOMER_REFERRAL },
    ),
    anyRetailer: true,
    via: 'currentRetailer',
  },
];
