import { type Fault, fault, quote } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Row } from './csv.ts';

/** The fault of a file that no reader knows. */
export function unrecognised([first]: Row[]): Fault {
  const detail = first ? `it starts with ${quote(first.raw)}` : 'it is empty';
  return { ...fault(GENERAL_FAULTS.unknownFile, null, detail), line: first?.line };
}
