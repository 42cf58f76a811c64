import { buffer } from 'node:stream/consumers';
import { subDays } from 'date-fns/subDays';
import { lockMailbox } from '../../../db/core/locks.ts';
import {
  describeMail,
  insertListed,
  type Listed,
  lastListed,
  unlist,
  unlistBefore,
} from '../../../db/core/sftp/listing.ts';
import { placeOfMail, zipAlone } from '../../../rules/core/sftp/outgoing.ts';
import { listMailbox, mailAt } from '../mailbox/mailbox.ts';
import type { Session } from '../session.ts';
import { foldersOf } from './conventions.ts';

const BATCH = 200;

type Item = Pick<Listed, 'position' | 'zipped'>;

/** Gives each new mailbox item its folder, name and size, which then never change. */
export async function updateListing(session: Session): Promise<void> {
  const { engine, caller, now } = session;
  for (;;) {
    const after = await lastListed(engine.db, caller.code);
    const { items } = await listMailbox(session, { after, limit: BATCH });
    if (items.length === 0) break;
    const positions = items.map(({ id }) => Number(id));
    await list(session, after, positions);
  }
  for (const folder of foldersOf(session))
    if (folder.direction === 'out' && folder.keepDays)
      await unlistBefore(engine.db, caller.code, folder.id, subDays(now, folder.keepDays), now);
}

async function list(session: Session, after: number, positions: number[]): Promise<void> {
  const { engine, caller, now } = session;
  const owner = caller.code;
  const rows: (Omit<Listed, 'removedAt'> & { overwrites?: boolean })[] = [];
  const folders = foldersOf(session);
  for (const mail of await describeMail(engine.db, owner, positions)) {
    const item = { zipped: false, ...placeOfMail(folders, mail), position: mail.position };
    const size = mail.size === null || item.zipped ? await measure(session, item) : mail.size;
    rows.push({ ...item, owner, size, modifiedAt: mail.sentAt });
  }
  await engine.db.transaction(async (tx) => {
    await lockMailbox(tx, owner);
    // Another connection may have listed them meanwhile.
    if ((await lastListed(tx, owner)) !== after) return;
    for (const { overwrites, ...row } of rows) {
      if (overwrites) await unlist(tx, owner, row, now);
      while (!(await insertListed(tx, row))) row.name += `.${row.position}`;
    }
  });
}

async function measure(session: Session, item: Item): Promise<number> {
  let size = 0;
  for await (const chunk of chunksOf(session, item)) size += chunk.length;
  return size;
}

export async function* chunksOf(session: Session, { position, zipped }: Item): AsyncGenerator<Uint8Array> {
  const { name, content } = await mailAt(session, position);
  const isWhole = typeof content === 'string' || content instanceof Uint8Array;
  if (zipped) yield zipAlone(name, isWhole ? Buffer.from(content) : await buffer(content));
  else if (isWhole) yield Buffer.from(content);
  else yield* content;
}
