import { z } from 'zod';
import { text } from '../../core/layouts/fields.ts';
import { Participant, ParticipantCode } from '../../core/participants.ts';
import { IsoDate } from '../../core/time.ts';
import {
  GasGate,
  LossFactorCode,
  MeterLocation,
  PriceCode,
  Profile,
  StaticCode,
} from '../registry/reference.ts';
import { CODE_TABLES, type CodeList } from './owned-codes.ts';

interface StaticTable {
  process: string;
  title: string;
  path: string;
  entry: z.ZodObject;
  /** The headings of its download, by field. */
  columns: Record<string, string>;
}

const DATES = { from: 'Start Date', to: 'End Date' };
const CODE = { code: 'Code', description: 'Description', ...DATES };

function ownedTable(list: CodeList, entry: z.ZodObject): StaticTable {
  const { process, title, path, row } = CODE_TABLES[list];
  const columns = { owner: row.fields.owner.label, code: row.fields.code.label, ...DATES };
  return { process, title, path, entry, columns: { ...columns, description: 'Description' } };
}

/** The lists of the reference data that are the registry's static tables (QU-030). */
export const STATIC_TABLES = {
  gasGates: {
    process: 'SD-010',
    title: 'gas gates',
    path: 'gas-gates',
    entry: GasGate,
    columns: {
      network: 'Responsible Distributor Code',
      code: 'Gas Gate Code',
      name: 'Gas Gate Name',
      notionalDeliveryPoint: 'Notional Delivery Point Code',
      parent: 'Parent Gas Gate Code',
      noticeDate: 'Notice Date',
      ...DATES,
      type: 'ICP Type',
      metering: 'Metering Type',
      tso: 'Responsible TSO',
      shared: 'Shared',
      allocated: 'Allocated',
      allocationFrom: 'Allocation Start Date',
      allocationTo: 'Allocation End Date',
      comments: 'Comments',
    },
  },
  staticCodes: {
    process: 'SD-020',
    title: 'static codes',
    path: 'codes',
    entry: StaticCode.extend({ type: z.string() }),
    columns: { type: 'Code Type', ...CODE },
  },
  profiles: {
    process: 'SD-020',
    title: 'profile codes',
    path: 'profiles',
    entry: Profile,
    columns: { ...CODE, retailers: 'Retailers' },
  },
  meterLocations: {
    process: 'SD-020',
    title: 'meter location codes',
    path: 'meter-locations',
    entry: MeterLocation,
    columns: CODE,
  },
  lossFactorCodes: ownedTable('lossFactorCodes', LossFactorCode),
  networkPriceCodes: ownedTable('networkPriceCodes', PriceCode),
  meteringPriceCodes: ownedTable('meteringPriceCodes', PriceCode),
  participants: {
    process: 'SD-060',
    title: 'participant register',
    path: 'participants',
    entry: Participant,
    columns: {
      code: 'Participant Code',
      name: 'Participant Name',
      phone: 'Telephone Number',
      physicalAddress: 'Physical Address',
      fax: 'Facsimile Number',
      email: 'Email Address',
      postalAddress: 'Postal Address',
      from: 'Start Date',
      to: 'Cease Date',
      roles: 'Roles',
      fileCertified: 'File Certified',
      zipFiles: 'Zip FTP Files',
      ftpUserName: 'FTP User Name',
    },
  },
} satisfies Record<string, StaticTable>;

export type StaticList = keyof typeof STATIC_TABLES;
export const STATIC_LISTS = Object.keys(STATIC_TABLES) as StaticList[];

export type OperatorList = Exclude<StaticList, CodeList>;

export const TableQuery = z.strictObject({
  owner: ParticipantCode.optional().describe('Only the entries of this distributor, meter owner or retailer'),
  type: text('Code Type', 30).schema.optional().describe('Only static codes, or gas gates, of this type'),
  on: IsoDate.optional().describe('Only the entries that hold on this date'),
  format: z.enum(['json', 'csv']).optional(),
});
export type TableQuery = z.infer<typeof TableQuery>;

/** The fields by which an entry of SD-020's tables is named for deletion. */
export const ENTRY_KEYS = {
  staticCodes: StaticCode.pick({ type: true, code: true, from: true }),
  profiles: Profile.pick({ code: true, from: true }),
  meterLocations: MeterLocation.pick({ code: true, from: true }),
};

export const tablePath = (list: StaticList): string => `/v1/nz/static/${STATIC_TABLES[list].path}`;
