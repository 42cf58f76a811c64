import type { Packed } from '../rules/files/archive.ts';
import type { Row } from '../rules/files/csv.ts';
import type { Acknowledging } from '../rules/nz-registry/acknowledgement.ts';
import type { Right } from '../schemas/access/api.ts';
import type { Subject } from '../schemas/cases/standing.ts';
import type { Mail } from '../schemas/files.ts';
import type { Market } from '../schemas/market.ts';
import type { FileReading } from '../schemas/messages.ts';
import type { Caller } from '../schemas/participants.ts';
import type { ReportEntry } from '../schemas/reports.ts';

/** What the shared inbox and report list need to know of a market process. */
export interface Process {
  kind: string;
  /** What a logon needs in order to send its files. */
  right: Right;
  /** Reads a file into messages, or gives null if the file is not one of this process's. */
  readFile(rows: Row[], sender: Caller): FileReading | null;
  readArchive?(files: Packed[], sender: Caller): FileReading | null;
  /** Answers a finished file, or a refused message whose sender did not get the verdict. */
  acknowledge(acknowledging: Acknowledging): Mail;
  reports: ReportEntry[];
  /**
   * Workflows that act by the market's date and belong to no case. A Schedule starts each of them
   * hourly, and they are woken whenever the reference data or the sandbox clock changes.
   */
  timekeepers?(market: Market): Subject[];
}
