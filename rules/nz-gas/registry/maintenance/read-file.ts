import { atLine, type Fault, fault, quote } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import type { Arrival, FileReading } from '../../../../schemas/core/messages.ts';
import { type Caller, OPERATOR } from '../../../../schemas/core/participants.ts';
import { OWNER_ROLES } from '../../../../schemas/nz-gas/notification/preferences.ts';
import { HEADER } from '../../../../schemas/nz-gas/registry/files.ts';
import { NZ_REGISTRY_FILE } from '../../../../schemas/nz-gas/registry/kind.ts';
import {
  MAINTENANCE,
  MAINTENANCE_TYPES,
  type MaintenanceType,
} from '../../../../schemas/nz-gas/registry/maintenance.ts';
import {
  MAINTENANCE_FILE_TYPES,
  MAINTENANCE_LIMITS,
  TRANSFER_HEADINGS,
  VALIDATE_HEADING,
} from '../../../../schemas/nz-gas/registry/maintenance-files.ts';
import type { Row } from '../../../core/files/csv.ts';
import { groupBy } from '../../../core/lists.ts';
import { oversized, readHeader } from '../header.ts';
import { readMaintenanceRow } from './read-row.ts';

type Sender = keyof typeof MAINTENANCE_FILE_TYPES;

const HEADINGS = TRANSFER_HEADINGS.map((heading) => heading.toUpperCase());

/** Reads a maintenance file as one message with a part for each row, or gives null if the rows are not one. */
export function readMaintenanceFile([first, ...rows]: Row[], sender: Caller): FileReading | null {
  const role = first && senderOf(first);
  if (!first || !role) return null;
  const type = MAINTENANCE_FILE_TYPES[role];
  const { faults, ...file } =
    role === OPERATOR
      ? { type, userReference: null, faults: headingFaults(first) }
      : readHeader(first, rows, sender);
  if (!sender.roles.includes(role))
    faults.unshift(fault(GENERAL_FAULTS.forbidden, null, `${type} needs the role ${role}`));
  if (rows.length > MAINTENANCE_LIMITS.rows)
    return oversized(file, `a maintenance file holds at most ${MAINTENANCE_LIMITS.rows} rows`);

  const types = MAINTENANCE_TYPES.filter((each) => MAINTENANCE[each].role === role) as [MaintenanceType];
  const mode = first.recordType === VALIDATE_HEADING ? { validateOnly: true } : {};
  const parts = rows.map((row) => readMaintenanceRow(row, types, mode));
  const whole = { kind: NZ_REGISTRY_FILE, type: HEADER.recordType, raw: first.raw, records: 0 };
  return {
    ...file,
    faults: [...faults, ...crowdingFaults(parts)],
    messages: [{ ...whole, subject: sender.code, body: {}, parts }],
  };
}

function senderOf({ recordType, cells }: Row): Sender | undefined {
  const second = cells[1]?.toUpperCase();
  if (recordType === HEADER.recordType)
    return OWNER_ROLES.find((role) => MAINTENANCE_FILE_TYPES[role] === second);
  return [HEADINGS[0], VALIDATE_HEADING].includes(recordType) && second === HEADINGS[1]
    ? OPERATOR
    : undefined;
}

/** Columns are read by place. A heading may be reworded, but one that has moved would be misread. */
function headingFaults({ cells, line }: Row): Fault[] {
  const moved = cells.find((cell, index) => ![-1, index].includes(HEADINGS.indexOf(cell.toUpperCase())));
  if (!moved) return [];
  const remedy = `Put the columns in the order ${TRANSFER_HEADINGS.join(', ')}.`;
  const detail = `the heading ${quote(moved)} is out of place`;
  return atLine(line, [fault(GENERAL_FAULTS.invalid, null, detail, remedy)]);
}

/** Each row is held against its ICP's whole history, so one ICP must not fill a file. */
function crowdingFaults(parts: Arrival[]): Fault[] {
  const most = MAINTENANCE_LIMITS.rowsForOneIcp;
  const byIcp = groupBy(
    parts.filter(({ body }) => body),
    ({ subject }) => subject,
  );
  return [...byIcp].flatMap(([icp, { [most]: over }]) => {
    const detail = `a file holds at most ${most} rows for one ICP, and ${icp} has more`;
    return over ? [{ ...fault(GENERAL_FAULTS.tooLarge, 'icp', detail), line: over.lines?.[''] }] : [];
  });
}
