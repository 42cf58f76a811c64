import { ENWAVE_FAULTS as FAULTS } from '../../../schemas/au-gas/enwave-transfer/faults.ts';
import { ENWAVE_INBOUND } from '../../../schemas/au-gas/enwave-transfer/layouts.ts';
import { AT_MIRN, NOTICE } from '../../../schemas/au-gas/enwave-transfer/messages.ts';
import { RESPONSE_TABLES } from '../../../schemas/au-gas/enwave-transfer/responses.ts';
import { type Fault, fault, quote, when } from '../../../schemas/core/faults.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Fields, Table } from '../../../schemas/core/layouts/layout.ts';
import type { Arrival, FileReading } from '../../../schemas/core/messages.ts';
import { TEXT_WARNINGS } from '../../../schemas/core/text-faults.ts';
import type { Row } from '../../core/files/csv.ts';
import { headsTable, readTable, type TableRow } from '../../core/files/tables.ts';
import { SPREADSHEET_TEXT, withTextWarnings } from '../../core/inbox/changed-text.ts';
import { asEvents } from '../asexml/events.ts';
import { readName, typeInName } from './names.ts';

const TABLES: Table[] = Object.values(ENWAVE_INBOUND).map(({ table }) => table);
const RESPONSES: Table[] = Object.values(RESPONSE_TABLES);

const MOST_NAMED = 10;

/** Reads a file that is named for one of the messages. Each row is then decided alone. */
export function readEnwaveFile(rows: Row[], name: string, sender: string): FileReading | null {
  const table = TABLES.find((each) => each.name === typeInName(name));
  if (!table) return null;
  const reading = { type: table.name, userReference: null, faults: [], messages: [] };
  const refused = (...faults: Fault[]): FileReading => ({ ...reading, faults });

  const retailer = readName(name)?.retailer;
  if (!retailer) return refused(fault(FAULTS.fileName, null, quote(name)));
  if (table === NOTICE && retailer !== sender)
    return refused(fault(GENERAL_FAULTS.wrongSender, null, `the file is named for ${retailer}`));
  if (rows.length > FILE_LIMITS.switchRows + 1)
    return refused(fault(GENERAL_FAULTS.tooLarge, null, `the file has over ${FILE_LIMITS.switchRows} rows`));

  // A spreadsheet may have a title above its headings.
  const start = rows.findIndex(({ cells }) =>
    cells.some((cell) => cell.toUpperCase() === AT_MIRN.mirn.label),
  );
  const sheet = rows.slice(Math.max(0, start));
  const messages: Arrival[] = [];
  const tables = [table, ...combinedWith(table, sheet[0])];
  const ignored = ignoredCells(tables, sheet);
  for (const each of tables) {
    const read = readTable(each, sheet);
    if (!read.ok) return refused(...read.faults);
    for (const row of read.value)
      if (each === table || Object.keys(row.values).some(isOwnField)) {
        const warnings = each === table ? (ignored.get(row.line) ?? []) : [];
        const arrival = { ...arrivalOf(each, row), ...(warnings.length > 0 && { warnings }) };
        messages.push(withTextWarnings(arrival, SPREADSHEET_TEXT));
      }
  }
  return messages.length > 0 ? { ...reading, messages } : refused(fault(FAULTS.noRows, null));
}

/** By line, a warning of the values that stand under headings which no table has. */
function ignoredCells(tables: Table[], [header, ...rows]: Row[]): Map<number, Fault[]> {
  if (!header) return new Map();
  const isKnown = (heading: string): boolean =>
    tables.some((table) => headsTable(table, { ...header, cells: [heading] }));
  const unknown = [...header.cells.entries()].filter(([, heading]) => !isKnown(heading));
  return new Map(
    rows.map(({ line, cells }) => {
      const headings = unknown.filter(([index]) => cells[index]).map(([, heading]) => quote(heading));
      const detail = headings.slice(0, MOST_NAMED).join(', ');
      return [line, when(headings.length > 0, TEXT_WARNINGS.columnIgnored, null, detail)];
    }),
  );
}

const isOwnField = (key: string): boolean => !(key in AT_MIRN);

/** Schedule 1: one who owes several responses may give them in the first one's file. */
function combinedWith(table: Table, header: Row | undefined): Table[] {
  if (!header || !RESPONSES.includes(table)) return [];
  return RESPONSES.slice(RESPONSES.indexOf(table) + 1).filter((later) => {
    const fields = Object.fromEntries(Object.entries(later.fields).filter(([key]) => isOwnField(key)));
    return header.cells.some((cell) => headsTable({ ...later, fields }, { ...header, cells: [cell] }));
  });
}

function arrivalOf({ name: type }: Table, { raw, line, record }: TableRow<Fields>): Arrival {
  const common = { type, raw, lines: { '': line }, envelope: { region: 'vic' } } as const;
  return record.ok
    ? { ...common, subject: String(record.value.mirn), body: record.value }
    : {
        ...common,
        subject: null,
        faults: asEvents(record.faults, GENERAL_FAULTS.invalid),
      };
}
