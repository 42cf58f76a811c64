import { z } from 'zod';
import { Fault } from '../../core/faults.ts';
import { Receipt } from '../../core/messages.ts';
import { PAGING, SerialId } from '../../core/paging.ts';
import { ParticipantCode } from '../../core/participants.ts';
import { Instant, IsoDate } from '../../core/time.ts';
import { REGION_PATH } from '../registry/api.ts';
import { Address } from '../registry/details.ts';
import { flag } from '../registry/fields.ts';
import { DISCLOSED, STANDING_DATA_REQUEST } from './transactions.ts';

export const DISCOVERY_PATH = `${REGION_PATH}/discovery`;

export const ADDRESSED = {
  to: ParticipantCode.optional().describe('The network operator; every network unless given'),
};

const ASKING = {
  ...ADDRESSED,
  customerConsent: flag('Customer Consent').schema.describe(
    'Whether you hold the customer’s explicit informed consent (WA cl 72)',
  ),
};

export const AddressEnquiry = Address.extend(ASKING);
export const MirnEnquiry = STANDING_DATA_REQUEST.schema.extend(ASKING);

const Match = z
  .record(z.string(), z.unknown())
  .describe(`Those that apply of: ${Object.keys(DISCLOSED).join(', ')}`);

export const Discovery = Receipt.extend({ matches: z.array(Match) });
export type Discovery = z.infer<typeof Discovery>;

export const EnquiryQuery = z.strictObject({
  from: IsoDate.optional().describe('Received on or after this day'),
  to: IsoDate.optional().describe('Received on or before this day'),
  messageId: SerialId.optional(),
  ...PAGING,
});
export type EnquiryQuery = z.infer<typeof EnquiryQuery>;

export const EnquiryView = z.object({
  messageId: z.string(),
  sender: z.string(),
  receivedAt: Instant,
  sought: z.record(z.string(), z.unknown()).describe('The mirn and checksum, the address or the addressLine'),
  customerConsent: z.boolean(),
  matches: z.array(Match),
  errors: z.array(Fault),
});
export type EnquiryView = z.infer<typeof EnquiryView>;
