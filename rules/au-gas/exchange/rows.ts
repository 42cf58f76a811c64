import { B2B_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import {
  type Exchange,
  type ExchangeBody,
  type ExchangeRow,
  type Form,
  fieldsOf,
  MOST_ROWS,
} from '../../../schemas/au-gas/exchange/exchange.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/au-gas/exchange/faults.ts';
import { atLine, type Checked, type Fault, fault, quote, refuse } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Table } from '../../../schemas/core/layouts/layout.ts';
import { validate } from '../../../schemas/core/validate.ts';
import type { Row } from '../../core/files/csv.ts';
import { readTable } from '../../core/files/tables.ts';
import { asEvent } from '../asexml/events.ts';

export type Rows = Pick<ExchangeBody, 'rows' | 'lines'>;
type TableForm = Extract<Form, { table: Table }>;

/** As many events as one acknowledgement may carry. */
export const MOST_FAULTS = 1000;

/** CSV 2.2 and 2.10. Inside aseXML such characters are escaped instead. */
const BANNED = /[^ -~]|[<>&]/u;

/** Headings are matched whatever their case and punctuation, and under the specifications' other spellings. */
const plain = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '')
    .replace('consumptionthreshold', 'customerthreshold')
    .replace(/^(consumptionhr)(\d)$/, (_, name, hour) => `${name}0${hour}`);

/** How many of a table's columns a row names. */
export function columnsNamed({ fields }: Table, header: Row | undefined): number {
  const headings = new Set(header?.cells.map(plain));
  return Object.values(fields).filter(({ label }) => headings.has(plain(label))).length;
}

/** Points a fault at its row. An acknowledgement has no lines, so the remedy names the place too. */
export function inRow(found: Fault, index: number, form: Form, line: number | undefined): Fault {
  const label = fieldsOf(form)[found.field ?? '']?.label;
  const place = [form.as === 'elements' ? '' : `Row ${index + 1}`, label].filter(Boolean).join(', ');
  const named = place ? { ...found, remedy: `${place}: ${found.remedy}` } : found;
  if (form.as === 'elements') return named;
  return line
    ? { ...named, line }
    : { ...named, field: [`rows[${index}]`, found.field].filter(Boolean).join('.') };
}

/** Every column must be there, since a blank can erase (CSV 2.7), and no other, since it would not be passed on. */
export function rowsInCsv(exchange: Exchange, form: TableForm, [header, ...rows]: Row[]): Checked<Rows> {
  const labels = new Map(Object.values(form.table.fields).map(({ label }) => [plain(label), label]));
  const given = header?.cells.slice(0, header.cells.findLastIndex(Boolean) + 1) ?? [];
  const named = given.map(plain);
  const lacking = [...labels].filter(([name]) => !named.includes(name)).map(([, label]) => label);
  const spare = given.find((cell, at) => !labels.has(plain(cell)) || named.indexOf(plain(cell)) < at);
  if (!header || lacking.length > 0 || spare !== undefined) {
    const detail =
      lacking.length > 0
        ? `there is no column ${lacking.join(', ')}`
        : `${quote(spare)} is one column too many`;
    const remedy = `Start with the headings ${[...labels.values()].join(',')}.`;
    return refuse(...atLine(header?.line ?? 1, [fault(B2B_EVENTS.csvFormat, null, detail, remedy)]));
  }
  const cells = given.map((cell) => labels.get(plain(cell)) ?? '');
  const lines = rows.map(({ line }) => line);
  return collect(exchange, form, lines, (from, to) => {
    const read = readTable(form.table, [{ ...header, cells }, ...rows.slice(from, to)]);
    return read.ok ? read.value.map(({ record }) => record) : [read];
  });
}

export function rowsInJson(exchange: Exchange, form: TableForm, rows: unknown[]): Checked<Rows> {
  const read = collect(
    exchange,
    form,
    rows.map(() => 0),
    (from, to) => rows.slice(from, to).map((row) => validate(form.table.schema, row)),
  );
  return read.ok ? { ok: true, value: { rows: read.value.rows } } : read;
}

const AT_ONCE = 500;

/** Reads a few rows at a time, so that input which is wrong throughout is refused quickly. */
function collect(
  { mostRows = MOST_ROWS, events = {} }: Exchange,
  form: TableForm,
  lines: number[],
  read: (from: number, to: number) => Checked<ExchangeRow>[],
): Checked<Rows> {
  if (lines.length > mostRows)
    return refuse(
      asEvent(fault(GENERAL_FAULTS.tooLarge, null, `it has over ${mostRows} rows`), B2B_EVENTS.csvFormat),
    );
  const asCsvEvent = (found: Fault): Fault =>
    asEvent(
      found,
      found.field ? (events[found.field] ?? B2B_EVENTS.csvInvalid) : B2B_EVENTS.csvFormat,
      B2B_EVENTS.csvMissing,
    );
  const rows: ExchangeRow[] = [];
  const faults: Fault[] = [];
  for (let from = 0; from < lines.length && faults.length < MOST_FAULTS; from += AT_ONCE)
    for (const [offset, record] of read(from, from + AT_ONCE).entries()) {
      if (record.ok) rows.push(record.value);
      const found = record.ok ? characterFaults(form, record.value) : record.faults.map(asCsvEvent);
      faults.push(...found.map((each) => inRow(each, from + offset, form, lines[from + offset])));
    }
  return faults.length > 0 ? refuse(...faults.slice(0, MOST_FAULTS)) : { ok: true, value: { rows, lines } };
}

function characterFaults(form: Form, row: ExchangeRow): Fault[] {
  if (form.as !== 'file') return [];
  return Object.entries(row).flatMap(([key, value]) => {
    const [banned] = BANNED.exec(String(value)) ?? [];
    return banned ? [fault(EXCHANGE_FAULTS.character, key, quote(banned))] : [];
  });
}
