import type { z } from 'zod';
import { optional } from '../../core/layouts/field.ts';
import { oneOf, optionalText, text, yesNo } from '../../core/layouts/fields.ts';
import { table } from '../../core/layouts/layout.ts';
import { participantCode } from '../../core/participants.ts';
import { ADDRESS, DETAILS } from '../registry/details.ts';
import { checksum, fileDate, mirn } from '../registry/fields.ts';
import { GROUNDS, TRANSFER_TYPES } from './codes.ts';

// The code lists what each message holds and gives no layout, so the columns are Linepack's own.

export const AT_MIRN = { mirn: mirn('MIRN'), checksum: checksum('MIRN Checksum') };

const party = (label: string) => optional(participantCode(label));

/** Cl 3.3.1(b). The register supplies the parties and the metering items that are left out. */
export const NOTICE = table('NRCTN', {
  noticeDate: optional(fileDate('Notice Date')),
  ...AT_MIRN,
  customerName: text('Customer Name', 100),
  ...ADDRESS,
  newRetailer: party('New Retailer'),
  currentRetailer: party('Current Retailer'),
  newDistributor: party('New Distributor'),
  currentDistributor: party('Current Distributor'),
  newMeteringProvider: party('New Metering Provider'),
  currentMeteringProvider: party('Current Metering Provider'),
  newDataProvider: party('New Metering Data Provider'),
  currentDataProvider: party('Current Metering Data Provider'),
  allocationAgent: party('Allocation Agent'),
  receiptPoint: DETAILS.receiptPoint,
  allocationGroup: DETAILS.allocationGroup,
  existingMetering: yesNo('Use Existing Metering'),
  transferType: oneOf('Transfer Type', TRANSFER_TYPES),
  specialRead: yesNo('Special Read Required'),
  proposedDate: fileDate('Proposed Transfer Date'),
  historyRequired: yesNo('Consumption History Required'),
  correctsError: optional(yesNo('Corrects Erroneous Transfer')),
});
export type TransferNotice = z.infer<typeof NOTICE.schema>;

/** Cl 3.4.1(b) */
export const OBJECTION = table('CTOBJ', {
  ...AT_MIRN,
  ground: oneOf('Ground', GROUNDS),
  basis: optionalText('Basis', 500),
});

/** Cl 3.4.2(c). With no ground, it withdraws all of its sender's objections. */
export const OBJECTION_WITHDRAWAL = table('CTOBJW', {
  ...AT_MIRN,
  ground: optional(OBJECTION.fields.ground),
  basis: text('Basis', 500),
  resolvedOn: optional(fileDate('Date Resolved')),
});

/** Cl 3.5.2 */
export const WITHDRAWAL = table('NRCTW', AT_MIRN);

/** Cl 3.7. The rest of its items are the notice's. */
export const CONFIRMATION = table('NRCTC', {
  ...AT_MIRN,
  transferDate: optional(fileDate('Transfer Date')),
  profile: DETAILS.profile,
  profileDetails: optionalText('Profile Details', 2000),
});

/** Cl 3.1(b) */
export const DELAY = table('CTDLY', {
  ...AT_MIRN,
  reason: text('Reason', 500),
  expectedDate: fileDate('Expected Date'),
});
