import type { Fault } from '../../../schemas/core/faults.ts';
import type { Arrival } from '../../../schemas/core/messages.ts';
import type { Caller, Role } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { ClientMarket } from '../market.ts';

export interface CheckOptions {
  markets: readonly ClientMarket[];
  /** Whoever will send the file, if not whoever it names. */
  sender?: string | undefined;
  /** Without it, nothing that depends on reference data is reported. */
  refData?: ReferenceData | undefined;
}

interface Findings {
  faults: Fault[];
  warnings: Fault[];
}

export interface FileCheck extends Findings {
  /** The process whose file it is. Null, like `type`, for a file that none reads. */
  kind: string | null;
  type: string | null;
  /** Null where the file names none, and needs none. */
  sender: string | null;
  records: number;
}

/** What the rules would find in a well-formed message, as far as they need no database. */
export type CheckMessage = (
  message: Arrival,
  context: { sender: Caller; refData: ReferenceData | undefined; now: Date },
) => Partial<Findings>;

/** What a process adds to `linepack check`, which otherwise lists the faults that its reader finds. */
export interface ProcessChecks {
  checkMessage?: CheckMessage;
  /** The whole check, for a file that the inbox takes without reading it. */
  checkFile?(name: string, bytes: Uint8Array, options: CheckOptions): FileCheck;
}

/** Whom a file says it is from. */
export interface NamedSender {
  code: string;
  /** Roles, besides the operator's, whose holders may send the file for another participant. */
  agentRoles?: readonly Role[];
  /** The least reference data with which this sender could send it, for a check that is given none. */
  assumedRefData?(sender: string): Partial<ReferenceData>;
}

export function unrecognised(faults: Fault[]): FileCheck {
  return { kind: null, type: null, sender: null, records: 0, faults, warnings: [] };
}
