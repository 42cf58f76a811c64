import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Db } from '../../../db/core/connection.ts';
import { queueEmails } from '../../../db/core/emails/emails.ts';
import { fileBytes } from '../../../db/core/inbox/files.ts';
import { recordVerdict } from '../../../db/core/inbox/messages.ts';
import type { PendingMessage } from '../../../db/core/inbox/undecided.ts';
import { insertDocument } from '../../../db/core/mailbox/documents.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { putInInbox } from '../../../db/nz-gas/exchange/inbox.ts';
import { amendReportMonth, isOpened } from '../../../db/nz-gas/exchange/report-months.ts';
import { readSettings } from '../../../db/nz-gas/exchange/settings.ts';
import { insertTransfer } from '../../../db/nz-gas/exchange/transfers.ts';
import { calendarOf } from '../../../rules/core/time/calendar.ts';
import { amend, variantOf } from '../../../rules/nz-gas/exchange/eiep1/report-month.ts';
import { isParticipant, partsOf } from '../../../rules/nz-gas/exchange/name.ts';
import { noticeEmails, noticeFiles } from '../../../rules/nz-gas/exchange/notices.ts';
import { type Inspection, inspect } from '../../../rules/nz-gas/exchange/transfer.ts';
import type { InboxType, Posting } from '../../../schemas/nz-gas/exchange/kind.ts';
import type { GiepSettings } from '../../../schemas/nz-gas/exchange/settings.ts';
import type { Transaction } from '../../core/transaction.ts';

type Sent = { messageId: number; fileId: number; bytes: Buffer };

/** GI-030 steps 2 to 6, which commit together. */
export async function transferFile(transaction: Transaction, message: PendingMessage): Promise<void> {
  const { tx, store, now } = transaction;
  const { id: messageId, fileId, sender, receivedAt: arrivedAt } = message;
  if (!fileId || !message.file) throw new Error(`The GIEP message ${messageId} has no file.`);
  const { name } = message.file;
  const bytes = await fileBytes(tx, fileId);
  const file = { messageId, fileId, bytes };
  const on = calendarOf('nz', store.refData).dateAt(arrivedAt);
  const addressee = partsOf(name)?.recipient;
  const recipient = isParticipant(store.refData, addressee, on) ? addressee : null;
  const [ofSender, ofRecipient] = [await readSettings(tx, sender), await readSettings(tx, recipient)];

  const bySetting = ofSender.checkSent || ofRecipient.checkReceived ? 'known' : 'never';
  const { check } = message.body as Posting;
  const inspection = inspect({ sender, name, bytes, on }, check ? 'always' : bySetting, store.refData);
  const { checked, faults, warnings } = await applyConsumption(tx, inspection, fileId, ofRecipient);
  const errorCode = faults[0]?.code ?? null;

  const deliveredAs =
    recipient && !errorCode
      ? await deliver(transaction, file, recipient, { type: 'GIEP', name })
      : await deliver(transaction, file, sender, { type: 'GIEPREJECT', name: `${name}.${errorCode}` });
  const transfer = {
    sender,
    recipient,
    name,
    deliveredAs,
    size: bytes.length,
    arrivedAt,
    checked,
    errorCode,
  };
  for (const notice of noticeFiles(transfer, faults, ofSender))
    await deliver(transaction, file, sender, notice);
  await queueEmails(tx, noticeEmails(transfer, ofSender, ofRecipient));
  await insertTransfer(tx, { ...transfer, fileId });
  await recordVerdict(tx, messageId, { faults, warnings }, now);
}

/** A sound EIEP1 file amends its report month, unless its status does not fit what is held. */
async function applyConsumption(
  tx: Db,
  found: Inspection,
  fileId: number,
  ofRecipient: GiepSettings,
): Promise<Inspection> {
  const { consumption } = found;
  if (!consumption) return found;
  const variant = variantOf(consumption, ofRecipient);
  const amendment = amend(consumption, variant, await isOpened(tx, consumption.header));
  if (!amendment.ok) return { ...found, faults: amendment.faults };
  const { discard, warnings } = amendment.value;
  await amendReportMonth(tx, consumption, { fileId, variant, discard });
  return { ...found, warnings: [...warnings, ...found.warnings] };
}

/** Puts a notice, or else the file itself, in a participant's inbox. Gives the name that it has there. */
async function deliver(
  { tx, now }: Transaction,
  { fileId, messageId, bytes }: Sent,
  owner: string,
  { type, name: wanted, content }: { type: InboxType; name: string; content?: string },
): Promise<string> {
  const name = await putInInbox(tx, { owner, type, name: wanted, fileId, notice: content });
  const body = content ? { content } : { documentId: await insertDocument(tx, await promisify(gzip)(bytes)) };
  await sendMail(tx, [{ recipient: owner, type, name, timeNamed: false, sentAt: now, messageId, ...body }]);
  return name;
}
