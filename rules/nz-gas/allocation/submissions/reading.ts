import type { Fault } from '../../../../schemas/core/faults.ts';
import type { Submission, SubmissionType } from '../../../../schemas/nz-gas/allocation/submissions.ts';

/** A file or a JSON body as it was read, before the reference data is consulted. */
export type Reading = {
  type: SubmissionType;
  /** Its detail rows. */
  records: number;
  /** The line that names the retailer. */
  headerLine?: number;
  /** The date and time in its header, where it has one. */
  createdAt?: string;
} & (
  | { submission: Submission }
  /** It names no month: it has no rows, or none that can be read. */
  | { submission: null; faults: Fault[] }
);
