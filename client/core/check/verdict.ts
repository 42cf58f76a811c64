import type { Fault } from '../../../schemas/core/faults.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { ClientMarket } from '../market.ts';

export interface CheckOptions {
  markets: readonly ClientMarket[];
  /** Whoever will send the file, if not whoever it names. */
  sender?: string | undefined;
  /** Without it, nothing that depends on reference data is reported. */
  refData?: ReferenceData | undefined;
}

export interface Findings {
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

export function unrecognised(faults: Fault[]): FileCheck {
  return { kind: null, type: null, sender: null, records: 0, faults, warnings: [] };
}
