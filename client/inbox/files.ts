import {
  answersInFile,
  type FileRow,
  fileBytes,
  fileProgress,
  findFile,
  findingsInFile,
  insertFile,
  kindsInFile,
  markFilesDone,
  selectFiles,
} from '../../db/inbox/files.ts';
import { sendMail } from '../../db/mailbox/mail.ts';
import { locate } from '../../rules/files/lines.ts';
import { distinct } from '../../rules/lists.ts';
import { oversees } from '../../rules/market/participants.ts';
import { acknowledgement } from '../../rules/nz-registry/acknowledgement.ts';
import type { Fault } from '../../schemas/faults.ts';
import { type Download, FILE_LIMITS, type FileSummary, type FileView } from '../../schemas/files.ts';
import type { Market } from '../../schemas/market.ts';
import type { Arrival } from '../../schemas/messages.ts';
import { NZ_EXCHANGE } from '../../schemas/nz-exchange/kind.ts';
import type { Page, Paging } from '../../schemas/paging.ts';
import { type Engine, ringForRelay } from '../engine.ts';
import type { Upload } from '../process.ts';
import { PROCESSES, processOf } from '../processes.ts';
import { Refusal } from '../refusal.ts';
import { marketTime, requireRight, type Session, sha256 } from '../session.ts';
import { answersToCsvFile } from '../sftp/acknowledge.ts';
import { isConfidential, ONLY_PARTIES, withoutValues } from './confidential.ts';
import { readMarketFile } from './read-file.ts';
import { wasRecognised } from './recognised.ts';
import { storeMessages } from './store.ts';

/**
 * Stores a file and its messages in one transaction, so that a timer which fires a moment later
 * finds them. The same name and bytes again give the first file's id.
 */
export async function receiveFile(
  session: Session,
  name: string,
  bytes: Buffer,
  folder?: Upload['folder'],
): Promise<{ id: string; repeated: boolean }> {
  const { engine, store, caller } = session;
  if (bytes.length > FILE_LIMITS.bytes)
    throw Refusal.because('tooLarge', `a file holds at most ${FILE_LIMITS.bytes} bytes`);
  const receivedAt = await marketTime(engine, store);
  const { messages, ...reading } = readMarketFile(bytes, {
    name,
    sender: caller,
    market: store.market,
    folder,
  });
  const { kind } = reading;
  requireRightToSend(session, kind, messages);
  const { id, isNew } = await engine.db.transaction(async (tx) => {
    const file = await insertFile(tx, {
      ...reading,
      sender: caller.code,
      name,
      bytes,
      sha256: sha256(bytes),
      receivedAt,
    });
    if (file.isNew && kind)
      await storeMessages(tx, messages, { kind, sender: caller.code, receivedAt, fileId: file.id });
    return file;
  });
  ringForRelay(engine);
  return { id: String(id), repeated: !isNew };
}

/** An envelope needs the right for each kind of message in it. A file with none is stored too, under any right to send. */
function requireRightToSend(session: Session, kind: string | null, messages: Arrival[]): void {
  const needed = distinct(messages.flatMap((message) => processOf(message.kind ?? kind)?.right ?? []));
  const would = PROCESSES.filter((process) => process.kind === (kind ?? process.kind)).map(
    ({ right }) => right,
  );
  const any = would.find((right) => session.user?.rights.includes(right)) ?? would[0] ?? 'switching';
  for (const right of needed.length > 0 ? needed : [any]) requireRight(session, right);
}

export async function getFile(session: Session, id: number): Promise<FileView> {
  const { db } = session.engine;
  const file = await visibleFile(session, id);
  const { faults } = file;
  const findings = await findingsInFile(db, id);
  const shown = (await mayRead(session, file)) ? (found: Fault[]): Fault[] => found : withoutValues;
  return {
    ...summaryOf(file),
    ...(await fileProgress(db, id)),
    errors: shown(faults.length > 0 ? faults : findings.flatMap((each) => locate(each.faults, each.lines))),
    warnings: shown(findings.flatMap((each) => locate(each.warnings, each.lines))),
  };
}

export async function listFiles({ engine, caller }: Session, paging: Paging): Promise<Page<FileSummary>> {
  const page = await selectFiles(engine.db, oversees(caller) ? undefined : caller.code, paging);
  return { ...page, items: page.items.map((file) => ({ ...summaryOf(file), faulty: file.faulty })) };
}

function summaryOf({ id, name, type, sender, receivedAt, doneAt }: FileRow): Omit<FileSummary, 'faulty'> {
  return {
    id: String(id),
    name,
    type,
    sender,
    receivedAt: receivedAt.toISOString(),
    status: doneAt ? 'done' : 'processing',
  };
}

/** The file as it was sent. */
export async function downloadFile(session: Session, id: number): Promise<Download> {
  const file = await visibleFile(session, id);
  if (!(await mayRead(session, file))) throw Refusal.because('forbidden', ONLY_PARTIES);
  // GI-020: a supervisor says which of its company's logons have access to GIEP files.
  if (file.kind === NZ_EXCHANGE) requireRight(session, 'service');
  return { name: file.name, content: await fileBytes(session.engine.db, id) };
}

/** A file in which no message could be read goes by the process that recognised it. With none, it might hold anything. */
async function mayRead({ engine, caller }: Session, file: FileRow): Promise<boolean> {
  const { id, sender, kind } = file;
  if (sender === caller.code) return true;
  if (!(await wasRecognised(engine.db, file))) return false;
  const kinds = await kindsInFile(engine.db, id);
  return !(kinds.length > 0 ? kinds : [kind]).some(isConfidential);
}

async function visibleFile({ engine, caller }: Session, id: number): Promise<FileRow> {
  const file = await findFile(engine.db, id);
  if (file && (file.sender === caller.code || oversees(caller))) return file;
  throw Refusal.because('notFound', `file ${id}`);
}

/** Closes each file whose messages have all been handed over, and acknowledges it exactly once. */
export async function finishFiles(engine: Engine, market: Market, now: Date): Promise<void> {
  await engine.db.transaction(async (tx) => {
    for (const file of await markFilesDone(tx, now)) {
      const { sender, faults, receivedAt } = file;
      const answers = await answersInFile(tx, file.id);
      // A file refused before any message could be read gets one row for itself.
      const itself = {
        id: 0,
        type: 'HDR',
        subject: null,
        userReference: null,
        caseId: null,
        eventDate: null,
      };
      const messages =
        answers.length === 0 && faults.length > 0
          ? [{ ...itself, faults, receivedAt, decidedAt: now }]
          : answers;
      const answer = { sender, file, messages, market, now };
      const own = processOf(file.kind)?.acknowledge(answer);
      await sendMail(
        tx,
        (await answersToCsvFile(tx, file, own ?? [], now)) ?? own ?? [acknowledgement(answer)],
      );
    }
  });
}
