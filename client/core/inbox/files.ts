import {
  type FileRow,
  fileBytes,
  fileProgress,
  findFile,
  findingsInFile,
  kindsInFile,
  selectFiles,
} from '../../../db/core/inbox/files.ts';
import { locate } from '../../../rules/core/files/lines.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { Download, FileSummary, FileView } from '../../../schemas/core/files.ts';
import type { Page, Paging } from '../../../schemas/core/paging.ts';
import { processOf } from '../market.ts';
import { Refusal } from '../refusal.ts';
import { requireRight, type Session } from '../session.ts';
import { isConfidential, ONLY_PARTIES, withoutValues } from './confidential.ts';
import { isOverseerOf, oversightOf } from './oversight.ts';
import { wasRecognised } from './recognised.ts';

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

export async function listFiles(session: Session, paging: Paging): Promise<Page<FileSummary>> {
  const page = await selectFiles(session.engine.db, session.caller.code, oversightOf(session), paging);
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
  const process = processOf(session.engine.markets, file.kind);
  if (process?.downloadNeedsRight) requireRight(session, process.right);
  return { name: file.name, content: await fileBytes(session.engine.db, id) };
}

/** Only its sender may read a confidential file, or one that no process recognised, which might hold anything. */
async function mayRead({ engine, caller }: Session, file: FileRow): Promise<boolean> {
  const { id, sender, kind } = file;
  if (sender === caller.code) return true;
  if (!(await wasRecognised(engine.db, file))) return false;
  const kinds = await kindsInFile(engine.db, id);
  return !(kinds.length > 0 ? kinds : [kind]).some((each) => isConfidential(engine.markets, each));
}

async function visibleFile(session: Session, id: number): Promise<FileRow> {
  const file = await findFile(session.engine.db, id);
  if (file && (file.sender === session.caller.code || (await isOverseerOf(session, 'file', id)))) return file;
  throw Refusal.because('notFound', `file ${id}`);
}
