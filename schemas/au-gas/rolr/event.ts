import type { Deadline } from '../../core/cases/deadline.ts';
import type { IsoDate } from '../../core/time.ts';
import type { Region } from '../registry/regions.ts';
import type { TransferReason } from '../sawa-transfer/transfer.ts';

export const AU_ROLR = 'au-rolr';

/** The type of the operator's message. */
export const DECLARATION = 'RolrDeclaration';

export const ROLR_STAGES = {
  declared: 'Declared',
  settling: 'Settling open transfers',
  settled: 'Waiting for the gas day',
  moving: 'Moving customers',
  movingRest: 'Moving the last customers',
  issuing: 'Issuing files',
  completed: 'Completed',
} as const;
export type RolrStage = keyof typeof ROLR_STAGES;

/** The workflow's appointments: the midnight that starts the transfer day, and the start of its gas day. */
export const CUT_OFF = 'cutOff';
export const TRANSFER_TIME = 'transferTime';

/** The operator's deadlines (SA cl 7.2.1 and WA cl 104(5)). */
export const SETTLEMENT = 'transferSettlement';
export const REPORTS = 'rolrReports';

/** What the regulator's notice says. */
export interface Terms {
  region: Region;
  failed: string;
  transferDay: IsoDate;
  /** It takes every customer, in place of each gas zone's own retailer of last resort. */
  designated: string | null;
}

export interface RolrEvent extends Terms {
  caseId: string;
  stage: RolrStage;
  /** The last MIRN that this stage has dealt with. */
  after: string;
  /** The network operators and retailers of last resort. */
  members: string[];
  /** MIRNs that the failed retailer held when the event was declared. */
  held: number;
  moved: number;
  /** MIRNs that it still holds. Null until the event is complete. */
  left: number | null;
  cancelled: number;
  accelerated: number;
  deadlines: Deadline[];
}

export const OUTCOMES = ['cancelled', 'accelerated', 'continues'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** An open transfer of any market, as far as an event needs to know it. */
export interface OpenTransfer {
  caseId: string;
  requestId: string;
  reason: TransferReason;
  lodgedOn: IsoDate;
  proposedDate: IsoDate;
  incoming: string;
  current: string;
  network: string;
}

export interface Settlement extends OpenTransfer {
  mirn: string;
  outcome: Outcome;
  /** Of an accelerated transfer. */
  effectiveOn: IsoDate | null;
}

/** A count of the failed retailer's MIRNs that are alike in where they go. */
export interface Holding {
  gasZone: string;
  network: string;
  smallUse: boolean;
  count: number;
}

/** Who takes which MIRNs. */
export interface Succession {
  smallUseOnly: boolean;
  byZone: Record<string, string>;
  /** For a zone that is not listed. */
  otherwise: string | null;
}

/** MIRNs of one network that went to one retailer of last resort. */
export interface Consignment {
  network: string;
  lastResort: string;
  mirns: string[];
}

/** A retailer has one workflow in each market, for its customer lists and its failure alike. */
export function subjectOf(region: Region, retailer: string): string {
  return `${region}-${retailer}`;
}
