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
export interface ReadTidings extends About {
  type: 'ReadReceived';
  sender: string;
  /** The retailer that has it now. Absent if it went to the register. */
  recipient?: string;
  readOn: IsoDate;
  readType: ReadType;
}

/** One row of a MeterDataMissingNotification that has been delivered. */
export interface MissingDataTidings extends About {
  type: 'DataMissing';
  requester: string;
  provider: string;
  lastReadDate: IsoDate;
}

export interface TransferTidings extends About {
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
export interface LastResortTidings extends About {
  type: 'RetailerFailed';
  /** One of its orders. */
  caseId: string;
}

export type Tidings = ReadTidings | MissingDataTidings | TransferTidings | LastResortTidings;

/** The body of its message. */
export type Told<T extends Tidings> = Omit<T, keyof About | 'type'>;
