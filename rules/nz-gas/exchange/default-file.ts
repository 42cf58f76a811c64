import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import {
  DEFAULT_DETAIL,
  DEFAULT_HEADER,
  type DefaultRow,
} from '../../../schemas/nz-gas/exchange/default-file.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/nz-gas/exchange/faults.ts';
import type { Row } from '../../core/files/csv.ts';
import { cellsOf } from '../service-request/read-rows.ts';
import type { Findings, Place } from './findings.ts';
import type { NameParts } from './name.ts';
import { checkCountAndPeriod, readRow, splitRows } from './rows.ts';

const NAMES = ['customerName', 'title', 'surname', 'firstName'];
const READS = ['lastRead', 'lastBilledRead', 'lastActualRead'] as const;

/** Its parties are not held against its name, since the Authority passes the file on to a gaining trader. */
export function readDefaultFile(
  text: string,
  name: NameParts | undefined,
  found: Findings,
): { records: number; customers?: DefaultRow[] } {
  const file = splitRows(text, found);
  if (!file) return { records: 0 };
  const header = readRow(DEFAULT_HEADER, file.header, found);
  if (header) {
    checkCountAndPeriod(file, header, found);
    found.compareWithName(file.header, name, { utility: ['utility', header.utility] });
  }

  const customers: DefaultRow[] = [];
  const lineOf = new Map<string, number>();
  for (const at of file.details) {
    const row = readRow(DEFAULT_DETAIL, withQuotesAsText(at), found);
    if (!row) continue;
    checkCustomer(row, at, found);
    if (lineOf.has(row.icp))
      found.refuse(at, GENERAL_FAULTS.duplicate, 'icp', `it is on line ${lineOf.get(row.icp)} too`);
    else lineOf.set(row.icp, at.line);
    customers.push(row);
  }
  return { records: file.details.length, customers };
}

/** As in EIEP6, the protocol knows nothing of quoting. */
function withQuotesAsText(row: Row): Row {
  const cells = cellsOf(row, [DEFAULT_DETAIL]);
  const { fault: _, ...plain } = row;
  return cells === row.cells ? row : { ...plain, cells };
}

function checkCustomer(row: DefaultRow, at: Place, found: Findings): void {
  for (const [key, value = ''] of Object.entries(row))
    if (value.includes(',') || (value.includes('~') && !NAMES.includes(key)))
      found.refuse(at, EXCHANGE_FAULTS.forbiddenCharacter, key);
  if (row.finalledDate)
    found.refuse(at, EXCHANGE_FAULTS.mustBeBlank, 'finalledDate', 'a snapshot has only current customers');

  // "Mandatory where applicable": a site may never have been read, but a read comes with its date and status.
  for (const read of READS) {
    const missing = ([read, `${read}Date`, `${read}Status`] as const).filter((key) => !row[key]);
    if (missing.length < 3) for (const key of missing) found.refuse(at, GENERAL_FAULTS.missing, key);
  }
}
