import { atLine, type Checked, fault } from '../../schemas/faults.ts';
import { GENERAL_FAULTS } from '../../schemas/general-faults.ts';
import { dateToCell } from '../../schemas/layouts/date-cells.ts';
import { readRecord, writeRecord } from '../../schemas/layouts/layout.ts';
import type { FileReading } from '../../schemas/messages.ts';
import type { OwnedCode } from '../../schemas/nz-registry/reference.ts';
import {
  CODE_LISTS,
  CODE_TABLES,
  type CodeChange,
  type CodeList,
  type CodeRequest,
  MOST_ENTRIES,
} from '../../schemas/nz-static/owned-codes.ts';
import type { Caller } from '../../schemas/participants.ts';
import { TIME_ZONES } from '../../schemas/time.ts';
import type { Row } from '../files/csv.ts';
import { strayRow } from '../files/stray-row.ts';
import { fileTypeOf, readHeader, userReferenceOf } from '../nz-registry/header.ts';
import { localTime } from '../time/dates.ts';

/** Reads a file of price or loss codes as one message, or gives null if the rows are not such a file. */
export function readCodeFile([first, ...rows]: Row[], sender: Caller): FileReading | null {
  const type = fileTypeOf(first);
  const list = CODE_LISTS.find((each) => CODE_TABLES[each].fileType === type);
  if (!first || !list) return null;
  const { role, action } = CODE_TABLES[list];

  const userReference = userReferenceOf(first);
  const file = { type, userReference: userReference ?? null };
  if (rows.length > MOST_ENTRIES) {
    const detail = `a file of codes holds at most ${MOST_ENTRIES} rows`;
    return { ...file, faults: [fault(GENERAL_FAULTS.tooLarge, null, detail)], messages: [] };
  }
  const header = readHeader(first, rows.length, sender.code);
  const records = rows.map((row) => readChange(list, row));
  const faults = [
    ...(sender.roles.includes(role)
      ? []
      : [fault(GENERAL_FAULTS.forbidden, null, `it needs the role ${role}`)]),
    ...[header, ...records].flatMap((each) => (each.ok ? [] : each.faults)),
  ];
  const changes = records.flatMap((record) => (record.ok ? [record.value] : []));
  const message = {
    type: action,
    subject: sender.code,
    userReference,
    raw: rows.map(({ raw }) => raw).join('\n'),
    records: rows.length,
    lines: Object.fromEntries(rows.map(({ line }, at) => [`changes[${at}]`, line])),
    body: { list, owner: sender.code, changes } satisfies CodeRequest,
  };
  return { ...file, faults, messages: rows.length > 0 ? [message] : [] };
}

function readChange(list: CodeList, { line, cells, recordType, fault: broken }: Row): Checked<CodeChange> {
  const { row } = CODE_TABLES[list];
  const stray = strayRow(recordType, 'DET');
  const refusal = broken ?? (recordType === row.recordType ? undefined : stray);
  const record = refusal ? { ok: false as const, faults: [refusal] } : readRecord(row, cells);
  return record.ok ? record : { ok: false, faults: atLine(line, record.faults) };
}

/** An entry in the layout in which it is sent. */
export function codeRow(list: CodeList, entry: OwnedCode): string[] {
  return writeRecord(CODE_TABLES[list].row, {
    ...entry,
    changedAt: entry.changed && timeCell(entry.changed.at),
  });
}

/** `DD/MM/YYYY HH:MM:SS`, in New Zealand. */
export function timeCell(instant: string): string {
  const { date, time } = localTime(new Date(instant), TIME_ZONES.nz);
  return `${dateToCell(date)} ${time}`;
}
