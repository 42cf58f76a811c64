import { atLine, fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { writeRecord } from '../../../schemas/core/layouts/layout.ts';
import type { FileReading } from '../../../schemas/core/messages.ts';
import type { Caller } from '../../../schemas/core/participants.ts';
import type { OwnedCode } from '../../../schemas/nz-gas/registry/reference.ts';
import {
  CODE_LISTS,
  CODE_TABLES,
  type CodeChange,
  type CodeList,
  type CodeRequest,
  MOST_ENTRIES,
} from '../../../schemas/nz-gas/static/owned-codes.ts';
import type { Row } from '../../core/files/csv.ts';
import { readDetail } from '../../core/files/detail-rows.ts';
import { fileTypeOf, oversized, readHeader } from '../registry/header.ts';
import { nzTimeCell } from '../time.ts';

/** Reads a file of price or loss codes as one message, or gives null if the rows are not such a file. */
export function readCodeFile([first, ...rows]: Row[], sender: Caller): FileReading | null {
  const list = CODE_LISTS.find((each) => CODE_TABLES[each].fileType === fileTypeOf(first));
  if (!first || !list) return null;
  const { role, action, row: layout } = CODE_TABLES[list];

  const file = readHeader(first, rows, sender);
  if (rows.length > MOST_ENTRIES)
    return oversized(file, `a file of codes holds at most ${MOST_ENTRIES} rows`);
  const { faults, userReference } = file;
  if (!sender.roles.includes(role))
    faults.unshift(fault(GENERAL_FAULTS.forbidden, null, `it needs the role ${role}`));
  const changes: CodeChange[] = [];
  for (const row of rows) {
    const change = readDetail(layout, row);
    if (change.ok) changes.push(change.value);
    else faults.push(...atLine(row.line, change.faults));
  }
  const message = {
    type: action,
    subject: sender.code,
    userReference: userReference ?? undefined,
    raw: rows.map(({ raw }) => raw).join('\n'),
    records: rows.length,
    lines: Object.fromEntries(rows.map(({ line }, at) => [`changes[${at}]`, line])),
    body: { list, owner: sender.code, changes } satisfies CodeRequest,
  };
  return { ...file, messages: rows.length > 0 ? [message] : [] };
}

/** An entry in the layout in which it is sent. */
export function codeRow(list: CodeList, entry: OwnedCode): string[] {
  return writeRecord(CODE_TABLES[list].row, {
    ...entry,
    changedAt: entry.changed && nzTimeCell(entry.changed.at),
  });
}
