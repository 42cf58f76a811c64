import type { IsoDate } from '../../core/time.ts';
import type { MeterType } from '../registry/fields.ts';
import type { SiteCase } from '../registry/site.ts';

export const SAWA_TRANSFER = 'sawa-transfer';

export const TRANSFER_REASONS = { '0001': 'In situ', '0002': 'Move-in', '0003': 'Error correction' } as const;
export type TransferReason = keyof typeof TRANSFER_REASONS;
export const [IN_SITU, MOVE_IN, CORRECTION] = ['0001', '0002', '0003'] as const;

export const TRANSFER_STAGES = {
  REQ: 'Requested',
  OBJ: 'Objected to',
  PEN: 'Pending',
  COM: 'Completed',
  CAN: 'Cancelled',
  RCA: 'Cancelled by a RoLR event (SA)',
  RCO: 'Completed by a RoLR event (SA)',
} as const;
export type TransferStage = keyof typeof TRANSFER_STAGES;

export const PARTY_ROLES = {
  USER: 'Retailer',
  NO: 'Network operator',
  ROLR: 'Retailer of last resort',
} as const;
export type PartyRole = keyof typeof PARTY_ROLES;

/** The ICD's codes for each cause, of a transfer and then of a correction. They stay off the wire. */
export const CANCELLATIONS = {
  objection: { codes: ['CRC001', 'CRC007'], words: 'an objection was not withdrawn' },
  withdrawal: { codes: ['CRC002', 'CRC008'], words: 'the request was withdrawn' },
  removal: { codes: ['CRC003', 'CRC009'], words: 'the MIRN was permanently removed' },
  lastResort: { codes: ['CRC004', 'CRC010'], words: 'a retailer of last resort event' },
  noRead: { codes: ['CRC005', 'CRC005'], words: 'no actual read came in time' },
  // The ICD has no codes for these two.
  operator: { codes: ['CLOSED', 'CLOSED'], words: 'the operator closed it' },
  roleEnded: { codes: ['NOROLE', 'NOROLE'], words: 'the incoming user is no retailer on the transfer day' },
} as const;
export type Cancellation = keyof typeof CANCELLATIONS;

/** The periods that a transfer waits out, as its deadlines name them. */
export const PERIODS = {
  objection: 'objection',
  objectionWithdrawal: 'objectionWithdrawal',
  /** What is left of an objection's time once it has been withdrawn. */
  resolution: 'resolutionPeriod',
  moveInRead: 'moveInRead',
  allowable: 'allowablePeriod',
  transferTime: 'transferTime',
} as const;

export interface Objection {
  id: string;
  by: string;
  role: PartyRole;
  raisedOn: IsoDate;
  withdrawn: boolean;
  /** The number of the deadline for withdrawing it. */
  deadline: number;
}

export interface Transfer extends SiteCase<typeof SAWA_TRANSFER> {
  requestId: string;
  stage: TransferStage;
  reason: TransferReason;
  lodgedOn: IsoDate;
  /** The earliest transfer day, or the day of the transfer that is being corrected. */
  proposedDate: IsoDate;
  transferDay: IsoDate | null;
  meterType: MeterType;
  /** In a correction, the previous user. */
  incoming: string;
  current: string;
  network: string;
  objections: Objection[];
  /** The message of the last read that it has taken notice of. */
  lastRead: number;
  /** The orders that it started on becoming pending. */
  implies: ('serviceOrder' | 'specialRead')[];
  cancellation: Cancellation | null;
}
