import { z } from 'zod';
import { code } from '../../core/layouts/fields.ts';
import type { MeterStatus, MirnStatus } from '../registry/fields.ts';
import { SawaRegion } from '../registry/regions.ts';

/** Who may raise a job: the current retailer, any retailer, or only the network operator. */
export type Requester = 'current' | 'any' | 'network';

/** What a request must carry, besides what all do. */
export type RequestNeed =
  'address' | 'contact' | 'comments' | 'characterisation' | 'load' | 'pressure' | 'licence';

/** What the closure of finished work must carry. */
export type ClosureNeed = 'removedMeter' | 'newMeter' | 'readingDay' | 'position' | 'index';

export interface Job {
  name: string;
  by: Requester;
  /** South Australia's letter. No duration is published for it. */
  priority?: string;
  /** It may be asked for by address, with no MIRN. */
  byAddress?: true;
  request?: RequestNeed[];
  closure?: ClosureNeed[];
  /** Completion codes, as `10-22`, or as `10-11-51/53` where a third is needed. Empty where any will do. */
  completed: string;
  notDone: string;
  cancelled?: string;
  leaves?: { status: MirnStatus; meterStatus: MeterStatus };
}

export const NO_ACCESS = '70-30';
export const CANCELLED = '74-98';

export const CONNECTED = { status: 'Commissioned', meterStatus: 'Turned on' } as const;
export const REMOVED = { status: 'Deregistered', meterStatus: 'No meter' } as const;
export const cutOff = (meterStatus: MeterStatus) => ({ status: 'Decommissioned', meterStatus }) as const;

const codesError = 'Give completion codes such as "10-22 10-11-51/53".';

/** The published table has lost some of its cells, so a market can set them. */
export const JobSetting = z.strictObject({
  region: SawaRegion,
  job: code('Job Enquiry Code', 4).schema,
  by: z.enum(['current', 'any', 'network']).optional(),
  completed: z
    .string({ error: codesError })
    .max(200, { error: codesError })
    .regex(/^(\d\d-\d\d(-\d\d(\/\d\d)*)?( |$))+$/, { error: codesError })
    .optional(),
});
