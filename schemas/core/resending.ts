import type { Fault } from './faults.ts';
import type { Arrival } from './messages.ts';
import type { ReferenceData } from './reference.ts';

/** A file that comes again within this time, on the same day, is a retry unless something else has changed. */
export const RETRY_MINUTES = 10;

/** The mailbox type of the notice that input was not applied because it had been sent before. */
export const REPEAT_NOTICE = 'REPEAT';

/** A message as it was stored when its file was sent before. */
export interface Original {
  id: number;
  fileId: number | null;
  type: string;
  /** The line of the file on which it starts. */
  line: number | null;
  subject: string | null;
  receivedAt: Date;
  decidedAt: Date | null;
  faults: Fault[];
  repeatOf: number | null;
}

/** A message that came in another file or as JSON, and has not been refused. */
export interface OtherMessage {
  id: number;
  kind: string;
  type: string;
  subject: string | null;
  sender: string;
  fileName: string | null;
}

/** A message whose file has come again, and what has happened since its original was received. */
export interface Resent {
  message: Arrival;
  original: Original;
  sender: string;
  fileName: string;
  refData: ReferenceData;
  now: Date;
  /** The later messages at its subject. */
  later: OtherMessage[];
  /** A later message has come, at any subject. */
  marketMoved: boolean;
  /** The operator or a participant has changed reference data or settings, or added sites. */
  amended: boolean;
  /** Too much time has passed for this to be a retry. */
  stale: boolean;
}
