import type { Row } from '../rules/files/csv.ts';
import type { Acknowledging } from '../rules/nz-registry/acknowledgement.ts';
import type { Mail } from '../schemas/files.ts';
import type { FileReading } from '../schemas/messages.ts';
import type { Caller } from '../schemas/participants.ts';
import type { ReportEntry } from '../schemas/reports.ts';

/** What the shared inbox and report list need to know of a market process. */
export interface Process {
  kind: string;
  /** Reads a file into messages, or gives null if the file is not one of this process's. */
  readFile(rows: Row[], sender: Caller): FileReading | null;
  /** Answers a finished file, or a refused message whose sender did not get the verdict. */
  acknowledge(acknowledging: Acknowledging): Mail;
  reports: ReportEntry[];
}
