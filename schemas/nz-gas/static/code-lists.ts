import { ALLOCATION_GROUPS, CONNECTION_STATUSES, ICP_STATUSES, ICP_TYPES } from '../registry/codes.ts';
import type { StaticCode } from '../registry/reference.ts';
import {
  ACCEPTANCE_CODES,
  READING_TYPES,
  REGISTER_CONTENT_CODES,
  RENEGOTIATION_RESPONSES,
  SWITCH_TYPES,
  WITHDRAWAL_REASONS,
  WITHDRAWAL_RESPONSES,
} from '../switch/codes.ts';

type Codes = Readonly<Record<string, string>>;

const REGIONS = [
  'Auckland',
  'Bay of Plenty',
  'Canterbury',
  'Gisborne',
  "Hawke's Bay",
  'Manawatu',
  'Marlborough',
  'Nelson & Bays',
  'Northland',
  'Otago',
  'Southland',
  'Taranaki',
  'Timaru & Oamaru',
  'Waikato',
  'Wairarapa',
  'Wanganui',
  'Wellington',
  'West Coast',
];

/** Determinations 12.2 */
const CURTAILMENT_BANDS: Codes = {
  0: 'Gas for storage',
  '1A': 'Over 15 TJ a day from transmission, with another fuel',
  '1B': 'Over 15 TJ a day from transmission, with no other fuel',
  2: 'Over 10 TJ a year, with another fuel',
  3: 'Over 10 TJ a year, with no other fuel',
  4: '2 to 10 TJ a year',
  5: 'Essential service, over 2 TJ a year',
  6: 'Under 2 TJ a year, not domestic',
};

const connectionStatuses = Object.values(CONNECTION_STATUSES)
  .flat()
  .map((code) => {
    const statuses = Object.entries(CONNECTION_STATUSES).filter(([, codes]) => codes.includes(code));
    return [code, `Goes with ${statuses.map(([status]) => status).join(' and ')}`];
  });

/** SD-020's lists as a market starts with them. Only an `open` one takes new codes, of up to that length. */
export const MAINTAINED_LISTS: Record<StaticCode['type'], { codes: Codes; open?: number }> = {
  icpType: { codes: ICP_TYPES },
  icpStatus: { codes: ICP_STATUSES },
  connectionStatus: { codes: Object.fromEntries(connectionStatuses) },
  allocationGroup: { codes: ALLOCATION_GROUPS },
  loadSheddingCategory: {
    open: 3,
    codes: Object.fromEntries([
      ...Object.entries(CURTAILMENT_BANDS).flatMap(([code, band]) => [
        [code, band],
        [`${code}M`, `${band}; minimal load`],
      ]),
      ['DOM', 'Domestic'],
    ]),
  },
  region: { open: 15, codes: Object.fromEntries(REGIONS.map((region) => [region, region])) },
  distributorId: { open: 2, codes: {} },
};

/** The rest of SD-020's lists. They are part of the file formats, and so are shown but never changed. */
export const FIXED_LISTS: Record<string, Codes> = {
  eventType: {
    NET: 'Network',
    PRI: 'Pricing',
    ADD: 'Address',
    STA: 'Status',
    RET: 'Retailer',
    MET: 'Metering',
  },
  switchType: SWITCH_TYPES,
  registerContent: REGISTER_CONTENT_CODES,
  readingType: READING_TYPES,
  acceptanceCode: ACCEPTANCE_CODES,
  withdrawalReason: WITHDRAWAL_REASONS,
  withdrawalResponse: WITHDRAWAL_RESPONSES,
  renegotiationResponse: RENEGOTIATION_RESPONSES,
};
