import { isArchive, type Packed, unpack } from '../../../rules/core/files/archive.ts';
import { type Row, readRows } from '../../../rules/core/files/csv.ts';
import { decodeText } from '../../../rules/core/files/decode.ts';
import { locate } from '../../../rules/core/files/lines.ts';
import { belowTitle } from '../../../rules/core/files/titles.ts';
import { unrecognised } from '../../../rules/core/files/unrecognised.ts';
import { withinFaultBudget } from '../../../schemas/core/fault-budget.ts';
import { type Fault, fault } from '../../../schemas/core/faults.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { FileReading } from '../../../schemas/core/messages.ts';
import { processesOf } from '../market.ts';
import type { Process, Upload } from '../process.ts';
import { isConfidential } from './confidential.ts';

export interface RecognisedFile extends FileReading {
  /** The process whose file it is, if any. */
  kind: string | null;
}

/** Recognises a file by its name or content and reads its messages. It consults only the reference data. */
export function readMarketFile(bytes: Uint8Array, upload: Upload): RecognisedFile {
  const reading = withinFaultBudget(
    () => claimed(bytes, upload) ?? (isArchive(bytes) ? readArchive : readText)(bytes, upload),
  );
  return reading.ok ? reading.value : unreadable(reading.faults);
}

function claimed(bytes: Uint8Array, upload: Upload): RecognisedFile | undefined {
  return firstReading(upload, (process) =>
    process.claimFile?.(bytes, upload, () => {
      const { kind } = readText(bytes, upload);
      return kind === process.kind ? null : kind;
    }),
  );
}

function readText(bytes: Uint8Array, upload: Upload): RecognisedFile {
  const text = decodeText(bytes);
  if (!text.ok) return unreadable(text.faults);
  const whole = firstReading(upload, (process) => process.readText?.(text.value, upload));
  if (whole) return refuseWholeIfFaulty(whole);
  const rows = readRows(text.value);
  if (!rows.ok) return unreadable(rows.faults);
  const read = (some: Row[]): RecognisedFile | undefined =>
    firstReading(upload, (process) => process.readFile?.(some, upload));
  const reading = read(rows.value);
  if (reading) return refuseWholeIfFaulty(reading);
  const below = belowTitle(text.value, (some) => read(some) !== undefined);
  if (below && !below.ok) return unreadable(below.faults);
  const titled = below && read(below.value);
  return titled ? refuseWholeIfFaulty(titled) : unreadable([unrecognised(rows.value)]);
}

function readArchive(bytes: Uint8Array, upload: Upload): RecognisedFile {
  const files = unpack(bytes);
  if (!files.ok) return unreadable(files.faults);
  // Australian files travel one to an archive.
  const [lone, second] = files.value;
  const zipped = lone && !second ? readText(lone.bytes, { ...upload, name: lone.name }) : undefined;
  if (zipped && processesOf(upload.markets).some(({ kind, zipsAlone }) => kind === zipped.kind && zipsAlone))
    return zipped;
  return (
    refusedIfConfidential(files.value, upload) ??
    firstReading(upload, (process) => process.readArchive?.(files.value, upload)) ??
    unreadable([fault(GENERAL_FAULTS.notText, null)])
  );
}

/** Under any other kind, or none, the operator could download the archive and read what is in it. */
function refusedIfConfidential(files: Packed[], upload: Upload): RecognisedFile | undefined {
  for (const { name, bytes } of files) {
    const member = { ...upload, name: name.replace(/^.*[/\\]/, '') };
    const reading = claimed(bytes, member) ?? readText(bytes, member);
    const kind = [reading.kind, ...reading.messages.map((message) => message.kind ?? null)].find((kind) =>
      isConfidential(upload.markets, kind),
    );
    if (!kind) continue;
    const found = fault(GENERAL_FAULTS.notText, null, 'it is an archive, and a file in it must come alone');
    return { ...unreadable([{ ...found, file: name, remedy: 'Send each file by itself.' }]), kind };
  }
  return undefined;
}

function firstReading(
  upload: Upload,
  read: (process: Process) => FileReading | null | undefined,
): RecognisedFile | undefined {
  for (const process of processesOf(upload.markets)) {
    const reading = read(process);
    if (reading) return { ...reading, kind: process.kind };
  }
  return undefined;
}

function unreadable(faults: Fault[]): RecognisedFile {
  return { kind: null, type: null, userReference: null, faults, messages: [] };
}

/** A fault of the file itself refuses every message, and their own faults of form are listed with it. */
function refuseWholeIfFaulty(reading: RecognisedFile): RecognisedFile {
  const [cause] = reading.faults;
  if (!cause) return reading;
  const every = reading.messages.flatMap((message) => [message, ...(message.parts ?? [])]);
  return {
    ...reading,
    faults: [
      ...reading.faults,
      ...every.flatMap(({ faults = [], lines = null }) => locate(faults, lines)),
    ].slice(0, FILE_LIMITS.faultsListed),
    // A refused file uses up no keys, so that it can be mended and sent again.
    messages: reading.messages.map(({ parts, idempotencyKey: _, ...message }) => ({
      ...message,
      ...(parts && { records: parts.length }),
      body: undefined,
      faults: [cause],
    })),
  };
}
