import { atLine, type Checked, fault } from '../../../schemas/core/faults.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { type Layout, readRecord } from '../../../schemas/core/layouts/layout.ts';
import type { Arrival, FileReading } from '../../../schemas/core/messages.ts';
import type { Caller } from '../../../schemas/core/participants.ts';
import { FILE_TYPES } from '../../../schemas/nz-gas/registry/files.ts';
import {
  type Body,
  MESSAGE_TYPES,
  type MessageType,
  SWITCH_MESSAGES,
} from '../../../schemas/nz-gas/switch/messages.ts';
import { groupUnder, type Row } from '../../core/files/csv.ts';
import { strayRow } from '../../core/files/detail-rows.ts';
import { contentOf } from '../registry/content.ts';
import { fileTypeOf, oversized, readHeader, referenceCell } from '../registry/header.ts';
import { readGtnRows } from './read-gtn-rows.ts';

/** Reads a switch file into its messages, or gives null if the rows are not one. */
export function readSwitchFile([first, ...rows]: Row[], sender: Caller): FileReading | null {
  const type = MESSAGE_TYPES.find((each) => FILE_TYPES.switchRequest(each) === fileTypeOf(first));
  if (!first || !type) return null;

  const file = readHeader(first, rows, sender);
  if (rows.length > FILE_LIMITS.switchRows)
    return oversized(file, `a switch file holds at most ${FILE_LIMITS.switchRows} rows`);
  if (!sender.roles.includes('retailer'))
    file.faults.unshift(fault(GENERAL_FAULTS.forbidden, null, 'only a retailer may send switch messages'));
  const groups = type === 'GTN' ? groupUnder('P', rows) : rows.map((row): [Row] => [row]);
  return { ...file, messages: groups.map((group) => readMessage(type, group)) };
}

function readMessage(type: MessageType, rows: [Row, ...Row[]]): Arrival {
  const [{ line, cells, recordType }] = rows;
  const premises: Layout = SWITCH_MESSAGES[type].rows[0];
  const labels = { icp: cells[1], userReference: referenceCell(premises, rows[0]) };
  const arrival = { type, raw: rows.map(({ raw }) => raw).join('\n'), lines: { '': line } };
  const broken = rows.flatMap((row) => (row.fault ? atLine(row.line, [row.fault]) : []));
  if (broken.length === 0 && recordType !== premises.recordType)
    broken.push({ ...strayRow(recordType, 'P'), line });
  if (broken.length > 0) return { ...arrival, ...contentOf({ ok: false, faults: broken }, labels) };
  if (type !== 'GTN')
    return { ...arrival, ...contentOf(readRecord(premises, cells) as Checked<Body>, labels) };
  const { body, lines } = readGtnRows(rows);
  return { ...arrival, lines, ...contentOf(body, labels) };
}
