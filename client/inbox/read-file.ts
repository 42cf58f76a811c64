import { isArchive, unpack } from '../../rules/files/archive.ts';
import { rowsOf } from '../../rules/files/csv.ts';
import { locate } from '../../rules/files/lines.ts';
import { unrecognised } from '../../rules/files/unrecognised.ts';
import { type Fault, fault } from '../../schemas/faults.ts';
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
  if (isArchive(bytes)) return readArchive(bytes, sender);
  const rows = rowsOf(bytes);
  if (!rows.ok) return unreadable(rows.faults);
  for (const process of PROCESSES) {
    const reading = process.readFile(rows.value, sender);
    if (reading) return { ...refuseWholeIfFaulty(reading), kind: process.kind };
  }
  return unreadable([unrecognised(rows.value)]);
}

function readArchive(bytes: Uint8Array, sender: Caller): RecognisedFile {
  const files = unpack(bytes);
  if (!files.ok) return unreadable(files.faults);
  for (const { kind, readArchive: read } of PROCESSES) {
    const reading = read?.(files.value, sender);
    if (reading) return { ...reading, kind };
  }
  return unreadable([fault(GENERAL_FAULTS.notText, null)]);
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
