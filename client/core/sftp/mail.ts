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
import { CSV_ACKNOWLEDGEMENT } from '../../../schemas/au-gas/sftp/acknowledgement.ts';
import { SAWA_OUTBOUND } from '../../../schemas/core/sftp/folders.ts';
import { SFTP_LIMITS } from '../../../schemas/core/sftp/limits.ts';
import { listMailbox, mailAt } from '../mailbox/mailbox.ts';
import type { Session } from '../session.ts';

const BATCH = 200;

type Item = Pick<Listed, 'position' | 'zipped'>;

/** Gives each new mailbox item its folder, name and size, once and for all. */
export async function updateListing(session: Session): Promise<void> {
  const { engine, caller, now } = session;
  for (;;) {
    const after = await lastListed(engine.db, caller.code);
    const { items } = await listMailbox(session, { after, limit: BATCH });
    if (items.length === 0) break;
    await list(
      session,
      after,
      items.map(({ id }) => Number(id)),
    );
  }
  await unlistBefore(engine.db, caller.code, SAWA_OUTBOUND, subDays(now, SFTP_LIMITS.uncollectedDays), now);
}

async function list(session: Session, after: number, positions: number[]): Promise<void> {
  const { engine, caller, now } = session;
  const owner = caller.code;
  const rows: (Omit<Listed, 'removedAt'> & { type: string })[] = [];
  for (const mail of await describeMail(engine.db, owner, positions)) {
    const item = { ...placeOfMail(mail), position: mail.position };
    const size = mail.size === null || item.zipped ? await measure(session, item) : mail.size;
    rows.push({ ...item, owner, size, type: mail.type, modifiedAt: mail.sentAt });
  }
  await engine.db.transaction(async (tx) => {
    await lockMailbox(tx, owner);
    // Another connection may have listed them meanwhile.
    if ((await lastListed(tx, owner)) !== after) return;
    for (const { type, ...row } of rows) {
      // ICD 3.4.2.5: a .DUP overwrites the one before. Nothing else hides a file that is yet to be fetched.
      if (type === CSV_ACKNOWLEDGEMENT.types.DUP) await unlist(tx, owner, row, now);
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
