import { type Checked, type Fault, fault, quote } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { type Fields, type Layout, type RecordOf, readRecord } from '../../../schemas/core/layouts/layout.ts';
import type { Row } from './csv.ts';

/** Why a row cannot be read at all: its quotes are broken, or it is of another record type. */
export function rowFault(row: Row, wanted: string): Fault | undefined {
  return row.fault ?? (row.recordType === wanted ? undefined : strayRow(row.recordType, wanted));
}

export function readDetail<F extends Fields>(layout: Layout<F>, row: Row): Checked<RecordOf<F>> {
  const found = rowFault(row, layout.recordType);
  return found ? { ok: false, faults: [found] } : readRecord(layout, row.cells, row.mark);
}

/** Holds a header's count against the rows that follow it. */
export function rowCountFaults(stated: number, found: number): Fault[] {
  const detail = `the header says ${stated}, and the file has ${found}`;
  return stated === found ? [] : [fault(GENERAL_FAULTS.wrongRowCount, 'rowCount', detail)];
}

/** The fault of a row that has one record type where the file needs another. */
export function strayRow(found: string, wanted: string): Fault {
  return fault(GENERAL_FAULTS.unexpectedRow, 'recordType', `${quote(found)} stands where ${wanted} should`);
}
