import { z } from 'zod';
import { patterned, whole } from '../../core/layouts/fields.ts';
import { PAGING } from '../../core/paging.ts';
import { OVERSEERS, ParticipantCode, type Role } from '../../core/participants.ts';
import { Instant, IsoDate } from '../../core/time.ts';
import { READ_TYPES } from './codes.ts';
import { SiteDetails } from './details.ts';
import { METER_TYPES, MIRN_STATUSES, Mirn, meterType, mirnStatus } from './fields.ts';
import { Region, RegionParams } from './regions.ts';

export const REGION_PATH = '/v1/au/:region';
export const MIRNS_PATH = `${REGION_PATH}/mirns`;
export const REGISTER_READERS: readonly Role[] = [...OVERSEERS, 'retailer', 'distributor'];

export const MirnParams = RegionParams.extend({ mirn: Mirn });

const format = z.enum(['json', 'csv']).optional();
const on = IsoDate.optional().describe('A gas day; today unless given');
const asAt = Instant.optional().describe('As the register stood at this instant; now unless given');

export const MirnListQuery = z.strictObject({
  on,
  q: patterned('Search', 'Char 10', /^[0-9A-Z]{1,10}$/, 'Give the start of a MIRN.')
    .schema.optional()
    .describe('The start of a MIRN'),
  limit: PAGING.limit,
  after: Mirn.optional().describe('Where the last page ended'),
  format: format.describe('The CSV is PROV-BSD, and is not paged'),
});
export type MirnListQuery = z.infer<typeof MirnListQuery>;

export const MirnQuery = z.strictObject({ on, asAt });
export type MirnQuery = z.infer<typeof MirnQuery>;

export const HistoryQuery = z.strictObject({
  from: IsoDate.optional(),
  to: IsoDate.optional().describe('Today unless given'),
  asAt,
  format: format.describe('The CSV is PROV-HSD'),
});
export type HistoryQuery = z.infer<typeof HistoryQuery>;

export const StandingView = z
  .object({
    mirn: z.string(),
    checksum: z.int(),
    region: Region,
    status: z.enum(MIRN_STATUSES),
    commissionedOn: IsoDate,
    retailer: z.string(),
    retailerSince: IsoDate,
    network: z.string(),
    lastResort: z.string().nullable(),
    gasZone: z.string(),
    meterType: z.enum(METER_TYPES),
    smallUse: z.boolean(),
    annualConsumption: z.string().nullable().describe('Megajoules, as anticipated on connection'),
    baseLoad: z.string().nullable(),
    heatingRate: z.string().nullable(),
    effectiveOn: IsoDate.describe('The gas day of the last change'),
    recordedAt: Instant,
    reason: z.string(),
    changedBy: z.string(),
  })
  .meta({ id: 'StandingData' });
export type StandingView = z.infer<typeof StandingView>;

export const MirnView = StandingView.extend({
  details: SiteDetails.nullable().describe('Null for a past retailer'),
});
export type MirnView = z.infer<typeof MirnView>;

export const PeriodView = StandingView.extend({ from: IsoDate, to: IsoDate.describe('The last gas day') });
export type PeriodView = z.infer<typeof PeriodView>;

export const ReadView = z.object({
  previousReadDate: IsoDate,
  currentReadDate: IsoDate,
  type: z.enum(Object.keys(READ_TYPES)),
  energy: z.string().describe('Megajoules'),
  currentIndex: z.string().nullable(),
  receivedAt: Instant,
});
export type ReadView = z.infer<typeof ReadView>;

export const SandboxMirnsRequest = z.strictObject({
  count: whole('Count', 5, 1, 10_000).schema,
  retailer: ParticipantCode,
  meterType: meterType('Meter Type').schema.default('Basic'),
  status: mirnStatus('Status').schema.default('Commissioned'),
});
export type SandboxMirnsRequest = z.infer<typeof SandboxMirnsRequest>;

export const SandboxMirn = z.object({
  mirn: z.string(),
  checksum: z.int(),
  network: z.string(),
  commissionedOn: IsoDate,
});
export type SandboxMirn = z.infer<typeof SandboxMirn>;
