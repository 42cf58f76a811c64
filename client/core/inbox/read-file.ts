import { isArchive, type Packed, unpack } from '../../../rules/core/files/archive.ts';
import { type Row, readRows } from '../../../rules/core/files/csv.ts';
import { decodeText } from '../../../rules/core/files/decode.ts';
import { locate } from '../../../rules/core/files/lines.ts';
import { belowTitle } from '../../../rules/core/files/titles.ts';
import { unrecognised } from '../../../rules/core/files/unrecognised.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { withinFaultBudget } from '../../../schemas/core/fault-budget.ts';
import { type Fault, fault } from '../../../schemas/core/faults.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { MARKET_FAULTS } from '../../../schemas/core/market-faults.ts';
import type { Arrival, FileReading } from '../../../schemas/core/messages.ts';
import type { Caller } from '../../../schemas/core/participants.ts';
import { type ClientMarket, processesOf } from '../market.ts';
import type { Process, Upload } from '../process.ts';
import { isConfidential } from './confidential.ts';
import { saysUnrecognised } from './recognised.ts';

export interface RecognisedFile extends FileReading {
  /** The process whose file it is, if any. */
  kind: string | null;
}

/**
 * Recognises a file by its name or content and reads its messages. It consults only the reference data.
 * A file for an `installed` market that is not among the upload's is refused as that.
 */
export function readMarketFile(
  bytes: Uint8Array,
  upload: Upload,
  installed = upload.markets,
): RecognisedFile {
  const others = installed.filter(({ id }) => !upload.markets.some((running) => running.id === id));
  const reading = readAny(bytes, upload);
  const isFor = (market: ClientMarket): boolean => {
    if (isKnown(reading)) return marketOf(reading) === market.id;
    const theirs = readAny(bytes, { ...upload, markets: [market] });
    return isKnown(theirs) && (marketOf(theirs) ?? market.id) === market.id;
  };
  const names = others.filter(isFor).map(({ name }) => name);
  return names.length > 0
    ? unreadable([fault(MARKET_FAULTS.notRun, null, `the file is for ${names.join(' or ')}`)])
    : reading;
}

/** The sender, with the roles that it holds in the markets that list a process. */
export function senderFor(process: Process, { sender, rolesByMarket, markets }: Upload): Caller {
  if (!rolesByMarket) return sender;
  const own = markets.filter(({ processes }) => processes.includes(process));
  return { ...sender, roles: distinct(own.flatMap(({ id }) => rolesByMarket[id] ?? [])) };
}

/** Messages, each followed by its parts. */
export function withParts(messages: Arrival[]): Arrival[] {
  return messages.flatMap((message) => [message, ...(message.parts ?? [])]);
}

function marketOf({ market, messages }: FileReading): string | undefined {
  return market ?? messages.find(({ envelope }) => envelope)?.envelope?.region;
}

/** A process may take any XML or any ZIP in order to explain what is wrong with it, without knowing its contents. */
function isKnown({ kind, faults, messages }: RecognisedFile): boolean {
  return kind !== null && !saysUnrecognised([{ faults }, ...messages]);
}

function readAny(bytes: Uint8Array, upload: Upload): RecognisedFile {
  const reading = withinFaultBudget(
    () => claimed(bytes, upload) ?? (isArchive(bytes) ? readArchive : readText)(bytes, upload),
  );
  return reading.ok ? reading.value : unreadable(reading.faults);
}

function claimed(bytes: Uint8Array, upload: Upload): RecognisedFile | undefined {
  return bestReading(upload, (process, own) =>
    process.claimFile?.(own, () => {
      const { kind } = readText(bytes, upload);
      return kind === process.kind ? null : kind;
    }),
  );
}

function readText(bytes: Uint8Array, upload: Upload): RecognisedFile {
  const text = decodeText(bytes);
  if (!text.ok) return unreadable(text.faults);
  const whole = bestReading(upload, (process, own) => process.readText?.(text.value, own));
  if (whole) return refuseWholeIfFaulty(whole);
  const rows = readRows(text.value);
  if (!rows.ok) return unreadable(rows.faults);
  const read = (some: Row[]): RecognisedFile | undefined =>
    bestReading(upload, (process, own) => process.readFile?.(some, own));
  const reading = read(rows.value);
  if (reading) return refuseWholeIfFaulty(reading);
  const below = belowTitle(text.value, (some) => read(some) !== undefined);
  if (below && !below.ok) return unreadable(below.faults);
  const titled = below && read(below.value);
  if (titled) return refuseWholeIfFaulty(titled);
  const advice = distinct(upload.markets.flatMap(({ files }) => files?.advice ?? []));
  return unreadable([unrecognised(rows.value, advice)]);
}

function readArchive(bytes: Uint8Array, upload: Upload): RecognisedFile {
  const files = unpack(bytes);
  if (!files.ok) return unreadable(files.faults);
  const [lone, second] = files.value;
  const zipped = lone && !second ? readText(lone.bytes, { ...upload, name: lone.name }) : undefined;
  if (zipped && processesOf(upload.markets).some(({ kind, zipsAlone }) => kind === zipped.kind && zipsAlone))
    return zipped;
  return (
    refusedIfConfidential(files.value, upload) ??
    bestReading(upload, (process, own) => process.readArchive?.(files.value, own)) ??
    unreadable([fault(GENERAL_FAULTS.notText, null)])
  );
}

/** Refuses an archive that holds a confidential file, and gives it that file's kind so that the operator cannot download it. */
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

/** The reading of the process that knows the file, or else of one that takes it only to refuse it. */
function bestReading(
  upload: Upload,
  read: (process: Process, upload: Upload) => FileReading | null | undefined,
): RecognisedFile | undefined {
  let refusal: RecognisedFile | undefined;
  for (const process of processesOf(upload.markets)) {
    const found = read(process, { ...upload, sender: senderFor(process, upload) });
    const reading = found ? { ...found, kind: process.kind } : undefined;
    if (reading && isKnown(reading)) return reading;
    refusal ??= reading;
  }
  return refusal;
}

function unreadable(faults: Fault[]): RecognisedFile {
  return { kind: null, type: null, userReference: null, faults, messages: [] };
}

/** A fault of the file itself refuses every message, and their own faults of form are listed with it. */
function refuseWholeIfFaulty(reading: RecognisedFile): RecognisedFile {
  const [cause] = reading.faults;
  if (!cause) return reading;
  return {
    ...reading,
    faults: [
      ...reading.faults,
      ...withParts(reading.messages).flatMap(({ faults = [], lines = null }) => locate(faults, lines)),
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
