import type { IsoDate } from '../../core/time.ts';
import type { ReadType } from '../registry/codes.ts';
import type { Region } from '../registry/regions.ts';

// What other processes tell the service requests at a MIRN. Each goes through the inbox, as the operator's.

interface About {
  mirn: string;
  region: Region;
  /** When it happened, in market time. */
  at: Date;
}

/** A read that the register has taken, or that a network operator has sent to a retailer. */
export interface ReadReceived extends About {
  type: 'ReadReceived';
  sender: string;
  /** The retailer that has it now. Absent if it went to the register. */
  recipient?: string;
  readOn: IsoDate;
  readType: ReadType;
}

/** One row of a MeterDataMissingNotification that has been delivered. */
export interface DataMissing extends About {
  type: 'DataMissing';
  requester: string;
  provider: string;
  lastReadDate: IsoDate;
}

export interface TransferChanged extends About {
  type: 'TransferPending' | 'TransferCancelled';
  caseId: string;
  /** The transfer's request id, which its orders go by. */
  number: string;
  incoming: string;
  network: string;
  transferDay: IsoDate;
  /** What the transfer implies. There is one message for each. */
  order: 'serviceOrder' | 'specialRead';
}

/** A retailer's open orders are cancelled when it fails. */
export interface RetailerFailed extends About {
  type: 'RetailerFailed';
  /** One of its orders. */
  caseId: string;
}

export type SiteEvent = ReadReceived | DataMissing | TransferChanged | RetailerFailed;

/** The body of its message. */
export type EventBody<T extends SiteEvent> = Omit<T, keyof About | 'type'>;
