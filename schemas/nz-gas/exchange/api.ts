import { z } from 'zod';
import { Fault } from '../../core/faults.ts';
import { FileName } from '../../core/files.ts';
import { flag } from '../../core/flag.ts';
import { PAGING } from '../../core/paging.ts';
import { ParticipantCode } from '../../core/participants.ts';
import { Instant, IsoDate, Month } from '../../core/time.ts';
import { NORMALISED_VARIANTS } from './eiep1.ts';
import { icp } from './fields.ts';
import { INBOX_TYPES, type InboxType } from './kind.ts';

export const GIEP_PATH = '/v1/nz/giep';
export const GIEP_TAGS = ['GIEP exchange'];

export const UploadQuery = z.strictObject({
  name: FileName,
  check: flag('Check it as EIEP1, EIEP14B or a retailer default file, and reject it for any fault'),
});

export const InboxQuery = z.strictObject({
  sender: ParticipantCode.optional(),
  from: IsoDate.optional().describe('Only what arrived on or after this day'),
  ...PAGING,
});
export type InboxQuery = z.infer<typeof InboxQuery>;

export const InboxItem = z.object({
  id: z.string(),
  name: z.string(),
  type: z.enum(Object.keys(INBOX_TYPES) as InboxType[]),
  sender: z.string().describe('Of the file, so yourself for a notice or a rejection'),
  size: z.int(),
  arrivedAt: Instant,
});
export type InboxItem = z.infer<typeof InboxItem>;

export const TransferView = z.object({
  fileId: z.string(),
  sender: z.string(),
  recipient: z.string().nullable(),
  name: z.string(),
  deliveredAs: z.string().describe('Its name in the recipient’s inbox or, if rejected, in the sender’s'),
  size: z.int(),
  arrivedAt: Instant,
  checked: z.boolean(),
  errorCode: z.string().nullable(),
});
export type TransferView = z.infer<typeof TransferView>;

export const EmailView = z.object({
  id: z.string(),
  to: z.string(),
  subject: z.string(),
  status: z.enum(['waiting', 'sent', 'abandoned']),
  attempts: z.int(),
  failure: z.string().nullable().describe('Why the last attempt failed'),
});
export type EmailView = z.infer<typeof EmailView>;

export const Protocol = z.enum(['EIEP1', 'EIEP14B', 'default']);
export type Protocol = z.infer<typeof Protocol>;

export const CheckView = z.object({
  protocol: Protocol.nullable(),
  records: z.int().describe('Its detail records'),
  errors: z.array(Fault),
  warnings: z.array(Fault),
});
export type CheckView = z.infer<typeof CheckView>;

export const ReportMonthQuery = z.strictObject({
  sender: ParticipantCode.optional(),
  recipient: ParticipantCode.optional(),
  month: Month.optional(),
  ...PAGING,
});
export type ReportMonthQuery = z.infer<typeof ReportMonthQuery>;

export const ReportMonthView = z.object({
  id: z.string(),
  sender: z.string(),
  onBehalfOf: z.string(),
  recipient: z.string(),
  fileType: z.string(),
  utility: z.string(),
  month: z.string(),
  variant: z.enum(NORMALISED_VARIANTS).nullable().describe('For ICPMMNM, how the last file was applied'),
  fileIds: z.array(z.string()).describe('The files applied, in order'),
  rows: z.int(),
  icps: z.int(),
  networkCharge: z.string().describe('The sum over its rows, in dollars'),
});
export type ReportMonthView = z.infer<typeof ReportMonthView>;

export const HeldRowsQuery = z.strictObject({ icp: icp.schema.optional(), ...PAGING });
export type HeldRowsQuery = z.infer<typeof HeldRowsQuery>;
