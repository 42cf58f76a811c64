import type { Mail } from '../../../schemas/core/files.ts';
import type { Acknowledging } from '../../../schemas/core/messages.ts';

/** What a market says of its files as a whole. Several markets may share one. */
export interface MarketFiles {
  /** Tells the sender of a file that no process recognises what this market's files look like. */
  advice?: string;
  /** Answers a file that no process recognises, in place of the core's plain acknowledgement. */
  acknowledgeUnrecognised?(acknowledging: Acknowledging): Mail;
}
