import { type Fault, fault, quote } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';

/** The fault of a row that has one record type where the file needs another. */
export function strayRow(found: string, wanted: string): Fault {
  return fault(GENERAL_FAULTS.unexpectedRow, 'recordType', `${quote(found)} stands where ${wanted} should`);
}
