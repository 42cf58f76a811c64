import Papa from 'papaparse';
import { atLine, type Checked, type Fault, fault } from '../../schemas/faults.ts';
import { GENERAL_FAULTS } from '../../schemas/general-faults.ts';
import { decodeText } from './decode.ts';

export interface Row {
  /** Where the row starts, counted from 1. */
  line: number;
  /** The first cell in capitals. */
  recordType: string;
  /** Trimmed. */
  cells: string[];
  raw: string;
}

/** Excel's way of naming the separator, on a line of its own. */
const SEPARATOR_HINT = /^"?sep=[,;\t|]"?(?=\n)/i;

/** A file's rows, however it was saved. */
export function rowsOf(bytes: Uint8Array): Checked<Row[]> {
  const text = decodeText(bytes);
  return text.ok ? readRows(text.value) : text;
}

/** Splits decoded text into rows, leaving out blank ones. The first separator found is the file's. */
export function readRows(text: string): Checked<Row[]> {
  const delimiter = /[,;\t|]/.exec(text.trimStart())?.[0] ?? ',';
  const body = unpadQuoted(text.replace(SEPARATOR_HINT, ''), delimiter);
  const lines = text.split('\n');
  const rows: Row[] = [];
  const faults: Fault[] = [];
  let [line, offset] = [1, 0];
  Papa.parse<string[]>(body, {
    delimiter,
    newline: '\n',
    step: ({ data, errors, meta }, parser) => {
      if (errors.length > 0) {
        // Past a broken quote there is no telling where rows end.
        faults.push(...atLine(line, [fault(GENERAL_FAULTS.brokenQuotes, null)]));
        parser.abort();
      }
      const parsed = body.slice(offset, meta.cursor);
      const raw = lines.slice(line - 1, line + lineFeeds(parsed.trimEnd())).join('\n');
      const cells = data.map((cell) => cell.trim());
      const recordType = cells[0]?.toUpperCase() ?? '';
      if (cells.some(Boolean)) rows.push({ line, recordType, cells, raw: raw.trimEnd() });
      line += lineFeeds(parsed);
      offset = meta.cursor;
    },
  });
  return faults.length > 0 ? { ok: false, faults } : { ok: true, value: rows };
}

function lineFeeds(text: string): number {
  return text.split('\n').length - 1;
}

/** Papa Parse takes a quote after a space as text, and would split such a field at its commas. */
function unpadQuoted(text: string, delimiter: string): string {
  const padding = `[^\\S\\n${delimiter}]*`;
  // Unbounded, the repeat would overflow the stack on a long run of quotes.
  const quoted = new RegExp(`(?<=^|[\\n${delimiter}])${padding}((?:"[^"]*"){1,1000})${padding}`, 'g');
  return text.replace(quoted, '$1');
}

/** Protocol files carry users' text unchanged, quoted where it needs to be. */
export function writeRows(rows: string[][]): string {
  return `${Papa.unparse(rows, { newline: '\r\n' })}\r\n`;
}

/** For files that people open in a spreadsheet, where a cell must never become a formula. */
export function writeSpreadsheet(rows: string[][]): string {
  return `${Papa.unparse(rows, { newline: '\r\n', escapeFormulae: /^(?!-\d+(\.\d+)?$)[=+\-@\t\r]/ })}\r\n`;
}

/** Groups rows under each row of one record type. Any before the first such row make a group too. */
export function groupUnder(recordType: string, rows: Row[]): [Row, ...Row[]][] {
  const groups: [Row, ...Row[]][] = [];
  for (const row of rows) {
    const current = groups.at(-1);
    if (current && row.recordType !== recordType) current.push(row);
    else groups.push([row]);
  }
  return groups;
}
