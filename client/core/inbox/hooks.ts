import type { Mail, Source } from '../../../schemas/core/files.ts';
import type { Acknowledging } from '../../../schemas/core/messages.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { CheckOptions, FileCheck, NamedSender } from '../check/hooks.ts';

/** What a market says of its files as a whole. Several markets may share one. */
export interface MarketFiles {
  /** Tells the sender of a file that no process recognises what this market's files look like. */
  advice?: string;
  /** Answers a file that no process recognises, in place of the core's plain acknowledgement. */
  acknowledgeUnrecognised?(acknowledging: Acknowledging): Mail;
  /** For `linepack check`: whom a file's name or text gives as its sender, if it is one of this market's. */
  namedSender?(name: string, text: string, refData?: ReferenceData): NamedSender | undefined;
  /** For `linepack check`: checks a file, of any size, that is not for the inbox. Gives null for any other. */
  checkOtherFile?(source: Source, options: CheckOptions): Promise<FileCheck | null>;
}
