import { atLine, type Checked, type Fault, fault, unlessFaulty } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { type Fields, type Layout, type RecordOf, readRecord } from '../../../schemas/core/layouts/layout.ts';
import type { Lines } from '../../../schemas/core/messages.ts';
import { IcpIdentifier } from '../../../schemas/nz-gas/registry/icp.ts';
import { SWITCH_FAULTS } from '../../../schemas/nz-gas/switch/faults.ts';
import { GTN_METER, GTN_PREMISES, GTN_REGISTER } from '../../../schemas/nz-gas/switch/layouts.ts';
import type { Body, Meter } from '../../../schemas/nz-gas/switch/messages.ts';
import { groupUnder, type Row } from '../../core/files/csv.ts';
import { strayRow } from '../../core/files/detail-rows.ts';

/** Nests one GTN's P, M and R rows, and notes the line of each. */
export function readGtnRows([first, ...rest]: [Row, ...Row[]]): { body: Checked<Body<'GTN'>>; lines: Lines } {
  const faults: Fault[] = [];
  const lines: Lines = {};
  const icpOf = (row: Row): string | undefined => IcpIdentifier.safeParse(row.cells[1]).data;
  const flag = (row: Row, ...found: Fault[]): void => void faults.push(...atLine(row.line, found));

  function read<F extends Fields>(layout: Layout<F>, row: Row, path: string): RecordOf<F> | undefined {
    lines[path] = row.line;
    if (row.recordType !== layout.recordType) {
      return void flag(row, strayRow(row.recordType, layout.recordType));
    }
    if (icpOf(row) && icpOf(first) && icpOf(row) !== icpOf(first))
      flag(row, fault(SWITCH_FAULTS.otherIcp, 'icp'));
    const record = readRecord(layout, row.cells, row.mark);
    return record.ok ? record.value : void flag(row, ...record.faults);
  }

  function checkCount(row: Row, field: string, stated: number, rows: Row[], { recordType }: Layout): void {
    const found = rows.filter((each) => each.recordType === recordType).length;
    if (stated !== found)
      flag(row, fault(GENERAL_FAULTS.wrongRowCount, field, `it says ${stated}, and there are ${found}`));
  }

  function readMeter([row, ...registerRows]: [Row, ...Row[]], index: number): Meter[] {
    const record = read(GTN_METER, row, `meters[${index}]`);
    const registers = registerRows
      .flatMap((each, position) => read(GTN_REGISTER, each, `meters[${index}].registers[${position}]`) ?? [])
      .map(({ icp: _, ...register }) => register);
    if (!record) return [];
    const { icp: _, numberOfRegisters, ...meter } = record;
    checkCount(row, 'numberOfRegisters', numberOfRegisters, registerRows, GTN_REGISTER);
    return [{ ...meter, registers }];
  }

  const record = read(GTN_PREMISES, first, '');
  const meters = groupUnder('M', rest).flatMap(readMeter);
  if (!record) return { body: { ok: false, faults }, lines };
  const { numberOfMeters, ...premises } = record;
  checkCount(first, 'numberOfMeters', numberOfMeters, rest, GTN_METER);
  return { body: unlessFaulty(faults, { ...premises, meters }), lines };
}
