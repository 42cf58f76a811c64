import { atLine, type Checked, type Fault, fault, inField, refuse } from '../../../schemas/core/faults.ts';
import { type Layout, readRecord } from '../../../schemas/core/layouts/layout.ts';
import { COMPONENT_TYPES } from '../../../schemas/nz-gas/service-request/codes.ts';
import { EIEP6_FAULTS } from '../../../schemas/nz-gas/service-request/faults.ts';
import type { DetailKind, Eiep6File } from '../../../schemas/nz-gas/service-request/messages.ts';
import type { Row } from '../../core/files/csv.ts';

const widthOf = (layout: Layout | undefined): number => Object.keys(layout?.fields ?? {}).length + 1;

/** To EIEP6 a double quote is text, and to a spreadsheet it encloses a field. The reading that fits is taken. */
export function cellsOf({ raw, cells, fault: brokenQuotes }: Row, layouts: Layout[]): string[] {
  const fits = (found: string[]): boolean => layouts.some((each) => widthOf(each) === found.length);
  const plain = raw.split(',').map((cell) => cell.trim());
  return fits(plain) && (brokenQuotes || !fits(cells)) ? plain : cells;
}

export function readDetail(
  { details }: Eiep6File,
  row: Row,
  requestNumber: string | undefined,
  index: number,
): Checked<object> {
  const refused = (faults: Fault[]): Checked<never> =>
    refuse(...atLine(row.line, inField(`details[${index}]`, faults)));
  const cells = cellsOf(row, Object.values(details));
  const kind = kindOf(cells, details, requestNumber);
  const layout = kind && details[kind];
  if (!layout) return refused([fault(EIEP6_FAULTS.unknownDetail, null)]);
  const read = readRecord(layout, cells, row.mark);
  if (!read.ok) return refused(read.faults);
  const { number = requestNumber, ...fields } = read.value;
  if (number !== requestNumber) return refused([fault(EIEP6_FAULTS.otherRequest, 'number')]);
  return { ok: true, value: { row: kind, ...fields } };
}

/**
 * All three layouts are tagged DET, and differ in their number of fields. A spreadsheet pads every row
 * to the header's width and some programs drop empty fields, so what a row holds is asked first.
 */
function kindOf(cells: string[], details: Eiep6File['details'], number?: string): DetailKind | undefined {
  const [, second = '', third] = cells.map((cell) => cell.toUpperCase());
  const byWidth = (Object.keys(details) as DetailKind[]).find(
    (kind) => widthOf(details[kind]) === cells.length,
  );
  if (second === number && third !== number) return 'channel';
  if (second === number || !Object.hasOwn(COMPONENT_TYPES, second)) return byWidth;
  const overflows = cells.slice(widthOf(details.loadControl)).some(Boolean);
  return second !== 'L' || overflows || byWidth === 'meter' ? 'meter' : 'loadControl';
}
