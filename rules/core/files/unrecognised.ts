import { type Fault, fault, quote } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Row } from './csv.ts';

/** The fault of a file that no reader knows. `advice` says what the files that are read look like. */
export function unrecognised([first]: Row[], advice: string[] = []): Fault {
  const detail = first ? `it starts with ${quote(first.raw)}` : 'it is empty';
  const found = fault(GENERAL_FAULTS.unknownFile, null, detail);
  return { ...found, remedy: [...advice, found.remedy].join(' '), line: first?.line };
}
