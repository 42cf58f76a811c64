import type { z } from 'zod';
import { atLine, type Fault, fault, quote } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { dateFromCell } from '../../../schemas/core/layouts/date-cells.ts';
import type { Arrival, FileReading, Lines } from '../../../schemas/core/messages.ts';
import type { Caller } from '../../../schemas/core/participants.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { MOST_LISTED } from '../../../schemas/nz-gas/report/criteria.ts';
import { requestTypeOf } from '../../../schemas/nz-gas/report/report.ts';
import { REGISTRY_REPORTS, REPORT_NAMES, type ReportName } from '../../../schemas/nz-gas/report/reports.ts';
import type { Row } from '../../core/files/csv.ts';
import { rowFault } from '../../core/files/detail-rows.ts';
import { fileTypeOf, oversized, readHeader } from '../registry/header.ts';

export const REQUESTABLE = REPORT_NAMES.filter(
  (name) => REGISTRY_REPORTS[name].onDemand && !REGISTRY_REPORTS[name].onlineOnly,
);

/** The body of the one message that a request file is. */
export interface ReportRequest {
  report: ReportName;
  criteria: object;
}

/** Reads a request for a report: the header, then `DET,criterion,value,...` rows. Null if it is not one. */
export function readRequestFile([first, ...rows]: Row[], sender: Caller): FileReading | null {
  const report = REQUESTABLE.find((name) => requestTypeOf(REGISTRY_REPORTS[name]) === fileTypeOf(first));
  if (!first || !report) return null;

  const file = readHeader(first, rows, sender);
  if (rows.reduce((values, { cells }) => values + Math.max(1, cells.length - 2), 0) > MOST_LISTED)
    return oversized(file, `a request holds at most ${MOST_LISTED} values`);

  const { criteria, lines, faults } = readCriteria(REGISTRY_REPORTS[report].criteria as z.ZodObject, rows);
  const arrival = {
    type: 'REP',
    raw: first.raw,
    lines: { '': first.line, ...lines },
    userReference: file.userReference ?? undefined,
    subject: sender.code,
  };
  const message: Arrival =
    faults.length > 0 ? { ...arrival, faults } : { ...arrival, body: { report, criteria } };
  return { ...file, messages: [message] };
}

function readCriteria(
  schema: z.ZodObject,
  rows: Row[],
): { criteria?: object; lines: Lines; faults: Fault[] } {
  // The file version is the participant's preference (MP-030).
  const names = Object.keys(schema.shape).filter((name) => name !== 'version');
  const given = new Map<string, string[]>();
  const lines: Lines = {};
  const faults: Fault[] = [];
  for (const row of rows) {
    const [, label = '', ...cells] = row.cells;
    const name = names.find((each) => each.toLowerCase() === label.toLowerCase().replace(/[\s_]/g, ''));
    const found = rowFault(row, 'DET') ?? (name ? undefined : unknownCriterion(label, names));
    if (found) faults.push(...atLine(row.line, [found]));
    if (found || !name) continue;
    const values = given.get(name) ?? [];
    lines[name] ??= row.line;
    for (const cell of cells.filter(Boolean)) {
      lines[`${name}[${values.length}]`] = row.line;
      values.push(name === 'from' || name === 'to' ? dateFromCell(cell) : cell);
    }
    if (values.length > 0) given.set(name, values);
  }
  const checked = validate(
    schema,
    Object.fromEntries([...given].map(([name, values]) => [name, values.join()])),
  );
  if (checked.ok) return { criteria: checked.value, lines, faults };
  return { lines, faults: [...faults, ...checked.faults] };
}

function unknownCriterion(label: string, names: string[]): Fault {
  const remedy = names.length > 0 ? `Use one of ${names.join(', ')}.` : 'Send the header alone.';
  return fault(GENERAL_FAULTS.unknownField, 'criterion', quote(label), remedy);
}
