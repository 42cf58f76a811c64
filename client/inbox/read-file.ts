import { readRows } from '../../rules/files/csv.ts';
import { decodeText } from '../../rules/files/decode.ts';
import { locate } from '../../rules/files/lines.ts';
import { type Fault, fault, quote } from '../../schemas/faults.ts';
import { GENERAL_FAULTS } from '../../schemas/general-faults.ts';
import type { FileReading } from '../../schemas/messages.ts';
import type { Caller } from '../../schemas/participants.ts';
import { PROCESSES } from '../processes.ts';

export interface RecognisedFile extends FileReading {
  /** The process whose file it is, if any. */
  kind: string | null;
}

/** Recognises a file by its content and reads its messages. It consults no record. */
export function readMarketFile(bytes: Uint8Array, sender: Caller): RecognisedFile {
  const text = decodeText(bytes);
  const rows = text.ok ? readRows(text.value) : text;
  if (!rows.ok) return unreadable(rows.faults);
  for (const process of PROCESSES) {
    const reading = process.readFile(rows.value, sender);
    if (reading) return { ...refuseWholeIfFaulty(reading), kind: process.kind };
  }
  const [first] = rows.value;
  const detail = first ? `it starts with ${quote(first.raw)}` : 'it is empty';
  return unreadable([{ ...fault(GENERAL_FAULTS.unknownFile, null, detail), line: first?.line }]);
}

function unreadable(faults: Fault[]): RecognisedFile {
  return { kind: null, type: null, userReference: null, faults, messages: [] };
}

/** A fault of the file itself refuses every message, and their own faults of form are listed with it. */
function refuseWholeIfFaulty(reading: FileReading): FileReading {
  const [cause] = reading.faults;
  if (!cause) return reading;
  return {
    ...reading,
    faults: [
      ...reading.faults,
      ...reading.messages.flatMap(({ faults = [], lines = null }) => locate(faults, lines)),
    ],
    messages: reading.messages.map((message) => ({ ...message, body: undefined, faults: [cause] })),
  };
}
