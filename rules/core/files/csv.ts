import Papa from 'papaparse';
import { type Checked, type Fault, fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { type DecimalMark, decimalMarkOf } from '../../../schemas/core/layouts/number-cells.ts';
import { withoutTitle } from './above-header.ts';
import { decodeText } from './decode.ts';

export interface Row {
  /** Where the row starts, counted from 1. */
  line: number;
  /** The first cell in capitals. */
  recordType: string;
  /** Trimmed. */
  cells: string[];
  raw: string;
  /** Set when its quotes are broken, so that its cells are a guess. */
  fault?: Fault;
  /** Its file's, where that may be other than the point. */
  mark?: DecimalMark;
}

/** With more than this the file is refused, since each costs a fresh start. */
const MOST_BROKEN_ROWS = 100;

/** A spreadsheet may pad a row to its last column, which in Excel is the 16,384th. */
const MOST_FIELDS = 20_000;

/** Excel's way of naming the separator, on a line of its own. */
const SEPARATOR_HINT = /(?<=^\n*)"?sep=[,;\t|]"?(?=\n)/i;

/** A file's rows, however it was saved. */
export function rowsOf(bytes: Uint8Array): Checked<Row[]> {
  const text = decodeText(bytes);
  return text.ok ? readRows(text.value) : text;
}

/** Splits decoded text into rows, less blank ones and any title above a header. The first separator found is the file's. */
export function readRows(whole: string): Checked<Row[]> {
  const text = withoutTitle(whole);
  const delimiter = /[,;\t|]/.exec(text.trimStart())?.[0] ?? ',';
  const rows = splitAt(delimiter, text);
  if (!rows.ok || delimiter !== ';') return rows;
  const mark = decimalMarkOf(rows.value.flatMap(({ cells }) => cells));
  if (mark !== 'point') for (const row of rows.value) row.mark = mark;
  return rows;
}

function splitAt(delimiter: string, text: string): Checked<Row[]> {
  const lines = text.split('\n');
  const wide = lines.findIndex(
    (each) => each.length > MOST_FIELDS && each.split(delimiter, MOST_FIELDS + 1).length > MOST_FIELDS,
  );
  if (wide >= 0) return tooWide(wide + 1);
  const rows: Row[] = [];
  const faults: Fault[] = [];
  let rest = unpadQuoted(text.replace(SEPARATOR_HINT, ''), delimiter);
  let line = 1;

  function take(parsed: string, data: string[], found?: Fault): void {
    const raw = lines.slice(line - 1, line + lineFeeds(parsed.trimEnd())).join('\n');
    const cells = data.map((cell) => cell.trim());
    const row = { line, recordType: cells[0]?.toUpperCase() ?? '', cells, raw: raw.trimEnd() };
    if (found) faults.push({ ...found, line });
    if (cells.some(Boolean)) rows.push(found ? { ...row, fault: found } : row);
    line += lineFeeds(parsed);
  }

  while (rest && faults.length < MOST_BROKEN_ROWS) {
    let offset = 0;
    let broken = false;
    let fields = 0;
    Papa.parse<string[]>(rest, {
      delimiter,
      newline: '\n',
      step: ({ data, errors, meta }, parser) => {
        broken = errors.length > 0;
        fields = data.length;
        if (broken || fields > MOST_FIELDS) return parser.abort();
        take(rest.slice(offset, meta.cursor), data);
        offset = meta.cursor;
      },
    });
    // Quotes can spread one row over many lines.
    if (fields > MOST_FIELDS) return tooWide(line);
    if (!broken) return { ok: true, value: rows };
    // A broken quote spoils its own line, and reading starts afresh on the next.
    const end = rest.indexOf('\n', offset) + 1 || rest.length;
    const spoilt = rest.slice(offset, end);
    take(spoilt, spoilt.split(delimiter), fault(GENERAL_FAULTS.brokenQuotes, null));
    rest = rest.slice(end);
  }
  return rest ? { ok: false, faults } : { ok: true, value: rows };
}

function tooWide(line: number): Checked<never> {
  const found = fault(GENERAL_FAULTS.tooLarge, null, `a row holds at most ${MOST_FIELDS} fields`);
  return { ok: false, faults: [{ ...found, line, remedy: 'Put each row on a line of its own.' }] };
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
