import { z } from 'zod';
import { patterned, text, whole } from '../../core/layouts/fields.ts';
import { ParticipantCode } from '../../core/participants.ts';
import { DATED, IsoDate } from '../../core/time.ts';
import { gasZone, gboId } from './fields.ts';
import { Region } from './regions.ts';

export const GasZone = z.strictObject({
  region: Region,
  code: gasZone('Gas Zone').schema,
  name: text('Name', 100).schema,
  network: ParticipantCode,
  /** The retailer of last resort for its delivery points. */
  lastResort: ParticipantCode.optional(),
  ...DATED,
});
export type GasZone = z.infer<typeof GasZone>;

export const DEFAULT_RELEASE = 'r13';

/** How a participant is addressed in one market. With no entry, it goes by its code and is answered in r13. */
export const Gateway = z.strictObject({
  region: Region,
  participant: ParticipantCode,
  gboId: gboId('GBO Id').schema.optional(),
  release: z
    .string({ error: 'Give an aseXML release, such as r38.' })
    .trim()
    .toLowerCase()
    .regex(/^r\d{1,3}$/, { error: 'Give an aseXML release, such as r38.' })
    .optional(),
});

/** WA cl 22: a suspended participant lodges nothing. */
export const Suspension = z.strictObject({
  region: Region,
  participant: ParticipantCode,
  from: IsoDate,
  to: IsoDate.optional(),
});

/** WA cl 83(j). A sub-network for which none is listed is open to every retailer. */
export const ShipperContract = z.strictObject({
  region: Region,
  subNetwork: patterned(
    'Sub-network',
    'Char 4',
    /^\d\d[0-9A-Z]{2}$/,
    'Give the first four characters of a gas zone code.',
  ).schema,
  retailer: ParticipantCode,
  ...DATED,
});

const days = (standard: number, most = 60) => whole('Days', 3, 1, most).schema.default(standard);

/** The periods of the WA Procedures. South Australia's and Victoria's are taken to be the same until they are set. */
export const Timers = z.strictObject({
  objectionDays: days(2).describe('Full business days to object (cl 86)'),
  objectionWithdrawalDays: days(3).describe('Full business days to withdraw an objection (cl 91)'),
  leadDays: days(5).describe('Business days of notice for an in-situ transfer (cl 83)'),
  allowableDays: days(102, 999).describe('Calendar days in which a transfer must complete'),
  moveInReadDays: days(7).describe('Business days for a move-in’s read (cl 99)'),
  intervalWithdrawalDays: days(2).describe(
    'Business days before its day that an interval transfer is fixed (cl 95)',
  ),
  basicOnBusinessDay: z
    .boolean()
    .default(true)
    .describe('A basic meter’s earliest transfer day is a business day'),
  historyDays: days(425, 999).describe('Calendar days that corrections, status changes and reads reach back'),
  dataChangeDays: days(30).describe('Business days either side of lodgement for a data change (cl 28)'),
  statusWarningDays: days(2).describe(
    'Business days until a disconnection or reconnection is chased (cl 115)',
  ),
  statusCancelDays: days(7).describe('Business days until it is cancelled'),
  removalWarningDays: days(5).describe('Business days until a permanent removal is chased (cl 131)'),
  removalCancelDays: days(10).describe('Business days until it is cancelled'),
});
export type Timers = z.infer<typeof Timers>;

export const DatedTimers = z.strictObject({ region: Region, ...DATED, ...Timers.shape });
