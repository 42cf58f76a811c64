import type { Db } from '../../db/core/connection.ts';
import type { KeyedMessage } from '../../db/core/inbox/messages.ts';
import type { Packed } from '../../rules/core/files/archive.ts';
import type { Row } from '../../rules/core/files/csv.ts';
import type { Right } from '../../schemas/core/access/api.ts';
import type { Subject } from '../../schemas/core/cases/standing.ts';
import type { FaultKind } from '../../schemas/core/faults.ts';
import type { Mail } from '../../schemas/core/files.ts';
import type { Acknowledging, Arrival, FileReading } from '../../schemas/core/messages.ts';
import type { Caller, Role } from '../../schemas/core/participants.ts';
import type { ReferenceData } from '../../schemas/core/reference.ts';
import type { ReportEntry } from '../../schemas/core/reports.ts';
import type { Resent } from '../../schemas/core/resending.ts';
import type { ProcessChecks } from './check/hooks.ts';
import type { ClientMarket } from './market.ts';

export interface Upload {
  name: string;
  sender: Caller;
  /** The sender's roles today, by market id. A process is handed a `sender` with those of its own markets. */
  rolesByMarket?: Record<string, Role[]> | undefined;
  /** The markets whose processes may read it. */
  markets: readonly ClientMarket[];
  refData: ReferenceData;
  /** Set if the sender put it in a folder that is for one process's files. */
  folder?: string | undefined;
}

export type Acknowledge = (acknowledging: Acknowledging & { refData: ReferenceData }) => Mail | Mail[];

export type IsNewInput = (resent: Resent, db: Db) => boolean | Promise<boolean>;

/** How a process recognises and reads its files. Most need only `readFile`. Each reader gives null for another's file. */
interface FileReaders {
  /** Reads a CSV file, or one with other separators. */
  readFile?(rows: Row[], upload: Upload): FileReading | null;
  /** Reads any other text, such as XML. Every process's `readText` is asked before any `readFile`. */
  readText?(text: string, upload: Upload): FileReading | null;
  /** A ZIP that holds just one of its files is read as that file. */
  zipsAlone?: boolean;
  /** Reads a ZIP as a whole. */
  readArchive?(files: Packed[], upload: Upload): FileReading | null;
  /**
   * Takes a file by its name or folder, whatever it holds, before any reader sees it. `otherReader` reads
   * the file to give the kind of the process that would otherwise take it.
   */
  claimFile?(upload: Upload, otherReader: () => string | null): FileReading | null;
}

/**
 * What the inbox and the list of reports need to know of a market's process. Markets that share a kind
 * each declare their own `Process` for it, with the same `right` and `confidential`.
 */
export interface Process extends FileReaders, ProcessChecks {
  kind: string;
  /** What a logon needs in order to send its files. */
  right: Right;
  /** A logon also needs that right to download a file that was sent. */
  downloadNeedsRight?: boolean;
  /** Its messages and mail may hold a customer's details, which not even the operator may read. */
  confidential?: boolean;
  /**
   * Answers a finished file, or a refused message whose sender did not get the verdict. Without it the
   * sender gets the core's plain acknowledgement.
   */
  acknowledge?: Acknowledge;
  /** Warnings that an accepted message lost something. A file's sender gets a notice of them. */
  lossWarnings?: FaultKind[];
  /**
   * When a file comes again, whether a message of it that was accepted is applied again, as when a sender
   * goes back to earlier figures. Give one test, or one for each type of message. By default it is not.
   */
  isNewInput?: IsNewInput | Record<string, IsNewInput>;
  /** Whether a message in its file says the same as an earlier one with the same key. By default the text must match. */
  isSameMessage?(message: Arrival, original: KeyedMessage): boolean;
  reports?: ReportEntry[];
  /**
   * Workflows that act by the market's date and belong to no case. A Schedule starts each of them
   * hourly, and they are woken whenever the reference data or the sandbox clock changes.
   */
  scheduledWorkflows?(refData: ReferenceData): Subject[];
}
