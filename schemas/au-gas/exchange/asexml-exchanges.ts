import type { Fields } from '../../core/layouts/layout.ts';
import type { Transaction } from '../asexml/transaction.ts';
import type { Region } from '../registry/regions.ts';
import * as BILLING from './billing.ts';
import {
  type Direction,
  type Exchange,
  embedded,
  type Forms,
  inMarkets,
  TO_NETWORK,
  TO_RETAILER,
} from './exchange.ts';
import { EXCHANGE_EVENTS } from './faults.ts';
import { MISSING_READS, meterDataIn } from './readings.ts';
import { ADDRESS_PARTS, CUSTOMER_DETAILS, siteAddressIn } from './sites.ts';
import {
  accountCreationIn,
  meterDataResponseIn,
  ROUTE_DETAILS,
  readInputIn,
  siteAccessIn,
} from './transactions.ts';

function elements(transactionIn: (region: Region) => Transaction, regions?: Region[]): Forms {
  return inMarkets((region) => ({ as: 'elements', transaction: transactionIn(region) }), regions);
}

const meterData = (element: string) => ({ element, version: 'r9', group: 'MDMT' }) as const;

function billing(
  type: string,
  title: string,
  direction: Direction,
  name: string,
  fieldsIn: (region: Region) => Fields,
  regions?: Region[],
): Exchange {
  const head = { element: 'NetworkDUoSBillingNotification', version: 'r13', group: 'NETB' } as const;
  const forms = inMarkets((region) => embedded(head, `CSVNetworkDUoSData${name}`, fieldsIn(region)), regions);
  return { type, title, directions: [direction], forms };
}

export const METER_DATA: Exchange = {
  type: 'METER-DATA',
  title: 'Meter data for a retailer',
  directions: [TO_RETAILER],
  forms: inMarkets((region) =>
    embedded(meterData('MeterDataNotification'), 'CSVConsumptionData', meterDataIn(region), [
      'RecordCount',
      'CSVConsumptionData',
    ]),
  ),
};

export const MISSING_DATA: Exchange = {
  type: 'MISSING-DATA',
  title: 'Meter data that is overdue',
  directions: [TO_NETWORK],
  forms: inMarkets(() =>
    embedded(meterData('MeterDataMissingNotification'), 'CSVMissingMeterData', MISSING_READS),
  ),
};

export const SITE_ACCESS: Exchange = {
  type: 'SITE-ACCESS',
  title: 'A change to a site’s access details',
  directions: [TO_RETAILER, TO_NETWORK],
  forms: elements(siteAccessIn),
};

export const SITE_ADDRESS: Exchange = {
  type: 'SITE-ADDRESS',
  title: 'Changes of address or customer classification',
  directions: [TO_RETAILER, TO_NETWORK],
  forms: inMarkets((region) => embedded(ROUTE_DETAILS, 'CSVAmendSiteAddressDetails', siteAddressIn(region))),
  // Each MIRN is locked while the register takes its address, and PostgreSQL has only so many locks.
  mostRows: 1000,
  events: {
    ...Object.fromEntries(
      [...Object.keys(ADDRESS_PARTS), 'state', 'postcode'].map((key) => [key, EXCHANGE_EVENTS.address]),
    ),
    customerCharacterisation: EXCHANGE_EVENTS.characterisation,
  },
};

/** B2B section 4. Victoria has those whose tables name it. */
export const ASEXML_EXCHANGES: Exchange[] = [
  METER_DATA,
  {
    type: 'METER-DATA-RESPONSE',
    title: 'A retailer’s answer to meter data',
    // Missing data that the register has is sent by the operator.
    directions: [TO_NETWORK, ['retailer', 'operator']],
    forms: elements(meterDataResponseIn),
    answers: true,
  },
  MISSING_DATA,
  {
    type: 'READ-INPUT',
    title: 'A retailer’s own disconnection read',
    directions: [TO_NETWORK],
    forms: elements(readInputIn, ['sa', 'vic']),
  },
  {
    type: 'ACCOUNT-CREATION',
    title: 'What a new retailer needs for an account',
    directions: [TO_RETAILER],
    forms: elements(accountCreationIn),
  },
  SITE_ACCESS,
  SITE_ADDRESS,
  billing('TARIFF-V', 'Network charges by volume', TO_RETAILER, 'TariffV', BILLING.tariffVIn, ['sa', 'vic']),
  billing('TARIFF-D', 'Network charges by demand', TO_RETAILER, 'TariffD', () => BILLING.TARIFF_D, ['sa']),
  billing('TARIFF-H', 'Haulage charges', TO_RETAILER, 'TariffH', () => BILLING.TARIFF_H, ['wa']),
  billing(
    'EXCLUDED-SERVICES',
    'Charges for excluded services',
    TO_RETAILER,
    'ExcludedServices',
    () => BILLING.EXCLUDED_SERVICES,
  ),
  // One ground of dispute is that the MIRN was never the retailer's.
  {
    ...billing('DISPUTE', 'Disputed charges', TO_NETWORK, 'DisputeNotification', BILLING.disputeIn),
    anyRetailer: true,
  },
  {
    ...billing(
      'DISPUTE-RESOLUTION',
      'Resolved disputes',
      TO_RETAILER,
      'DisputeResolution',
      BILLING.resolutionIn,
    ),
    anyRetailer: true,
  },
  billing(
    'PAYMENT-ADVICE',
    'Charges that have been paid',
    TO_NETWORK,
    'PaymentAdvice',
    () => BILLING.PAYMENT,
  ),
  {
    type: 'CUSTOMER-DETAILS',
    title: 'Changes to customers’ contact details',
    directions: [TO_NETWORK],
    forms: {
      sa: embedded(
        { element: 'CustomerDetailsNotification', version: 'r12', group: 'CUST' },
        'CSVCustomer',
        CUSTOMER_DETAILS,
      ),
    },
  },
];
