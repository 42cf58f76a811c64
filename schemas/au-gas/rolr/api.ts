import { z } from 'zod';
import { Fault } from '../../core/faults.ts';
import { ParticipantCode } from '../../core/participants.ts';
import { Instant, IsoDate } from '../../core/time.ts';
import { REGION_PATH } from '../registry/api.ts';
import { Region, RegionParams } from '../registry/regions.ts';
import { OUTCOMES, ROLR_STAGES, type RolrStage } from './event.ts';

export const ROLR_PATH = `${REGION_PATH}/rolr`;

export const Declaration = z.strictObject({
  failed: ParticipantCode.describe('The failed retailer'),
  transferDay: IsoDate.describe('The gas day from whose start its customers move'),
  lastResort: ParticipantCode.optional().describe('Takes them all, in place of each gas zone’s own'),
});
export type Declaration = z.infer<typeof Declaration>;

export const EventParams = RegionParams.extend({
  id: z.string().regex(/^ROLR-\d{1,15}$/, { error: 'Give the id of the event’s case, such as ROLR-12.' }),
});

export const RolrPreview = z.object({
  errors: z.array(Fault).describe('Why a declaration would be refused'),
  held: z.int().describe('MIRNs that the failed retailer holds on the transfer day'),
  moves: z.array(z.object({ network: z.string(), lastResort: z.string(), count: z.int() })),
  left: z.int().describe('MIRNs that would stay with it'),
  transfers: z.array(
    z.object({
      caseId: z.string(),
      mirn: z.string(),
      incoming: z.string(),
      current: z.string(),
      proposedDate: IsoDate,
      outcome: z.enum(OUTCOMES),
    }),
  ),
  customerList: z.object({ receivedAt: Instant, rows: z.int() }).nullable().describe('Its latest T900'),
});
export type RolrPreview = z.infer<typeof RolrPreview>;

export const RolrView = z.object({
  id: z.string().describe('Its case, which has the timeline and the deliveries'),
  region: Region,
  failed: z.string(),
  transferDay: IsoDate,
  lastResort: z.string().nullable(),
  stage: z.enum(Object.keys(ROLR_STAGES) as RolrStage[]),
  held: z.int().describe('MIRNs that the failed retailer held when the event was declared'),
  moved: z.int(),
  left: z.int().nullable().describe('MIRNs that stayed with it, once the event is complete'),
  cancelled: z.int().describe('Transfers cancelled'),
  accelerated: z.int().describe('Transfers completed early'),
});
export type RolrView = z.infer<typeof RolrView>;
