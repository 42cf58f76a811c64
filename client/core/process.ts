import type { Db } from '../../db/core/connection.ts';
import type { Packed } from '../../rules/core/files/archive.ts';
import type { Row } from '../../rules/core/files/csv.ts';
import type { Right } from '../../schemas/core/access/api.ts';
import type { Subject } from '../../schemas/core/cases/standing.ts';
import type { Mail } from '../../schemas/core/files.ts';
import type { Acknowledging, FileReading } from '../../schemas/core/messages.ts';
import type { Caller } from '../../schemas/core/participants.ts';
import type { ReferenceData } from '../../schemas/core/reference.ts';
import type { ReportEntry } from '../../schemas/core/reports.ts';
import type { Resent } from '../../schemas/core/resending.ts';
import type { Engine } from './engine.ts';
import type { ClientMarket } from './market.ts';

/** Work that a process does in the background, in rounds. Any number of servers may do it at once. */
export interface Poller {
  name: string;
  pauseMs: number;
  /** Says whether there is more to do at once. */
  round(): Promise<boolean>;
}

export interface Upload {
  name: string;
  sender: Caller;
  /** Those whose processes may read it. */
  markets: readonly ClientMarket[];
  refData: ReferenceData;
  /** The SFTP folder that it was put in, where that says what it is: `giep` is GI-030's. */
  folder?: 'giep';
}

/** What the shared inbox and report list need to know of a market process. */
export interface Process {
  kind: string;
  /** What a logon needs in order to send its files. */
  right: Right;
  /** Its messages and mail may hold a customer's details, which not even the operator may read. */
  confidential?: boolean;
  /**
   * Takes a file by its name and bytes before it is decoded or unpacked, or gives null. `reader` says
   * which other process would read it as text, at the cost of reading it.
   */
  claimFile?(bytes: Uint8Array, upload: Upload, reader: () => string | null): FileReading | null;
  /** Each reads a file into messages, or gives null if the file is not one of this process's. */
  readText?(text: string, upload: Upload): FileReading | null;
  readFile?(rows: Row[], upload: Upload): FileReading | null;
  readArchive?(files: Packed[], upload: Upload): FileReading | null;
  /** One of its files may come alone in a ZIP. */
  zipsAlone?: boolean;
  /** Answers a finished file, or a refused message whose sender did not get the verdict. */
  acknowledge(acknowledging: Acknowledging & { refData: ReferenceData }): Mail[];
  /**
   * Whether a message that was accepted is new input when its file comes again, as a return to earlier
   * figures is. Without this it is never applied twice.
   */
  isNewInput?(resent: Resent, db: Db): boolean | Promise<boolean>;
  /** The types of message that `isNewInput` is asked of, if not all. */
  revisable?: readonly string[];
  reports?: ReportEntry[];
  pollers?(engine: Engine): Poller[];
  /**
   * Workflows that act by the market's date and belong to no case. A Schedule starts each of them
   * hourly, and they are woken whenever the reference data or the sandbox clock changes.
   */
  scheduledWorkflows?(refData: ReferenceData): Subject[];
}
