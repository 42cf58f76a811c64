import type { IsoDate } from '../../core/time.ts';
import type { SiteCase } from '../registry/site.ts';
import type { Ground, Party } from './codes.ts';
import type { TransferNotice } from './messages.ts';

export const ENWAVE_TRANSFER = 'enwave-transfer';

/** The code names no statuses. Those that WA and SA have too go by the same letters. */
export const TRANSFER_STAGES = {
  REQ: 'Open to objection',
  OBJ: 'Objected to',
  RSP: 'Awaiting responses',
  CNF: 'Awaiting confirmation',
  PEN: 'Awaiting the read',
  COM: 'Completed',
  CAN: 'Cancelled',
  RCA: 'Cancelled by a RoLR event',
  RCO: 'Completed by a RoLR event',
} as const;
export type TransferStage = keyof typeof TRANSFER_STAGES;

export const CANCELLATIONS = {
  objection: 'an objection was not withdrawn',
  withdrawal: 'the notice was withdrawn',
  removal: 'the MIRN was permanently removed',
  lastResort: 'a retailer of last resort event',
  operator: 'the operator closed it',
  roleEnded: 'the new retailer is no retailer on the transfer date',
} as const;
export type Cancellation = keyof typeof CANCELLATIONS;

/** The types of a transfer's deadlines. */
export const PERIODS = {
  objection: 'objection',
  objectionWithdrawal: 'objectionWithdrawal',
  resolvedObjection: 'resolvedObjection',
  relay: 'relay',
  terminationNotice: 'terminationNotice',
  confirmation: 'confirmation',
  read: 'transferRead',
} as const;

/** The three responses of cl 3.6, each of which is a type of deadline too, and who owes it. */
export const RESPONDERS = {
  DCTR: 'network',
  MPCTR: 'meteringProvider',
  MDPCTR: 'dataProvider',
} as const satisfies Record<string, Party>;
export type ResponseType = keyof typeof RESPONDERS;
export const RESPONSES = Object.keys(RESPONDERS) as ResponseType[];

export interface Objection {
  by: string;
  ground: Ground;
  raisedOn: IsoDate;
  withdrawnOn: IsoDate | null;
  /** The number of the deadline for withdrawing it. */
  deadline: number;
}

export interface Transfer extends SiteCase<typeof ENWAVE_TRANSFER>, Record<Party, string> {
  stage: TransferStage;
  incoming: string;
  /** As the parties were given it, with the register's answers for what the new retailer left out. */
  notice: TransferNotice;
  /** The notice asks for another allocation group than the register had. */
  regroups: boolean;
  lodgedOn: IsoDate;
  /** The `nnn` of its files' names. */
  batch: string;
  proposedDate: IsoDate;
  objections: Objection[];
  responses: ResponseType[];
  /** As the metering data provider advised it. */
  nextReadDate: IsoDate | null;
  confirmedDate: IsoDate | null;
  /** The static deemed profile that the confirmation proposed. */
  profile: string | null;
  transferDay: IsoDate | null;
  cancellation: Cancellation | null;
}
