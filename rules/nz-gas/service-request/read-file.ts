import { atLine, type Checked, type Fault, fault, refuse } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { readRecord } from '../../../schemas/core/layouts/layout.ts';
import type { FileReading } from '../../../schemas/core/messages.ts';
import type { Caller } from '../../../schemas/core/participants.ts';
import {
  EIEP6_FILES,
  EIEP6_TYPES,
  type Eiep6Body,
  type Eiep6Type,
} from '../../../schemas/nz-gas/service-request/messages.ts';
import type { Row } from '../../core/files/csv.ts';
import { rowCountFaults } from '../../core/files/detail-rows.ts';
import { otherVersion } from '../exchange/version.ts';
import { arrivalOf } from './arrival.ts';
import { cellsOf, readDetail } from './read-rows.ts';

/** Reads a file into its one message, or gives null if the rows are not EIEP6. */
export function readEiep6Rows(rows: Row[], name: string, caller: Caller): FileReading | null {
  const [first, ...rest] = rows;
  // Even a damaged file is claimed, by any row or by its name: the operator may read one that nobody claims.
  const type =
    rows.map(typeOf).find(Boolean) ?? EIEP6_TYPES.find((each) => name.toUpperCase().split(/_ ?/)[3] === each);
  if (!first || !type) return null;

  const { header } = EIEP6_FILES[type];
  const cells = cellsOf(first, [header]);
  const cell = (key: string): string | undefined => cells[Object.keys(header.fields).indexOf(key) + 1];
  const labels = first.recordType === 'HDR' ? { icp: cell('icp'), number: cell('number') } : {};
  const raw = rows.map((row) => row.raw).join('\n');
  const read = readBody(type, { ...first, cells }, rest, labels.number?.toUpperCase());
  const other = first.recordType === 'HDR' ? otherVersion('EIEP6', cell('version')) : undefined;
  const body = other && !read.ok ? { ok: false as const, faults: atLine(first.line, [other.cause]) } : read;
  const arrival = arrivalOf({ type, raw, labels }, body, caller);
  const warnings = other && arrival.body ? { warnings: atLine(first.line, [other.warning]) } : {};
  const detailLines = read.ok ? rest.map(({ line }, index) => [`details[${index}]`, line]) : [];
  const lines = { '': first.line, ...Object.fromEntries(detailLines) };
  return {
    type,
    userReference: arrival.userReference ?? null,
    faults: [],
    messages: [{ ...arrival, ...warnings, lines }],
  };
}

function typeOf({ cells }: Row): Eiep6Type | undefined {
  return EIEP6_TYPES.find((type) => type === cells[1]?.toUpperCase());
}

/** The fields of a header and its detail rows, each checked on its own. */
export function readBody(
  type: Eiep6Type,
  first: Row,
  rest: Row[],
  number: string | undefined,
): Checked<Eiep6Body> {
  const file = EIEP6_FILES[type];
  const refused = ({ line }: Row, found: Fault): Checked<never> => refuse({ ...found, line });
  if (first.recordType !== 'HDR')
    return refused(first, fault(GENERAL_FAULTS.unexpectedRow, 'recordType', 'the first row must be HDR'));
  const stray = rest.find(({ recordType }) => recordType !== 'DET' || file.mostDetails === 0);
  if (stray) {
    const rule = `${type} has one HDR row and ${file.mostDetails === 0 ? 'no other' : 'then DET rows'}`;
    return refused(stray, fault(GENERAL_FAULTS.unexpectedRow, 'recordType', rule));
  }
  if (rest.length > file.mostDetails)
    return refused(first, fault(GENERAL_FAULTS.tooLarge, 'rowCount', `at most ${file.mostDetails} DET rows`));

  const header = readRecord(file.header, first.cells, first.mark);
  const details = rest.map((row, index) => readDetail(file, row, number, index));
  const faults = details.flatMap((each) => (each.ok ? [] : each.faults));
  if (!header.ok) return { ok: false, faults: [...atLine(first.line, header.faults), ...faults] };
  const { fileType: _, rowCount, ...fields } = header.value;
  faults.unshift(...atLine(first.line, rowCountFaults(Number(rowCount), rest.length)));
  if (faults.length > 0) return { ok: false, faults };
  const rows = details.flatMap((each) => (each.ok ? [each.value] : []));
  return { ok: true, value: { ...fields, ...(rows.length > 0 && { details: rows }) } as Eiep6Body };
}
