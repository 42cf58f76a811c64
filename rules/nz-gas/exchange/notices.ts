import type { Email } from '../../../schemas/core/email.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { TransferView } from '../../../schemas/nz-gas/exchange/api.ts';
import type { InboxType } from '../../../schemas/nz-gas/exchange/kind.ts';
import type { GiepSettings } from '../../../schemas/nz-gas/exchange/settings.ts';
import { writeSpreadsheet } from '../../core/files/csv.ts';
import { distinct } from '../../core/lists.ts';
import { nzTime } from '../time.ts';

type Transfer = Omit<TransferView, 'fileId' | 'arrivedAt'> & { arrivedAt: Date };

/** A file for the sender's inbox. */
interface Notice {
  type: InboxType;
  name: string;
  content: string;
}

/** GI-030 steps 2 and 4b. An upload is acknowledged before its name is looked at, so a rejected one is too. */
export function noticeFiles(transfer: Transfer, faults: Fault[], sender: GiepSettings): Notice[] {
  const { name, deliveredAs, checked, errorCode } = transfer;
  const notices: Notice[] = [];
  if (sender.acknowledgeByFile)
    notices.push({ type: 'GIEPACK', name: `${name}.ake`, content: wording(transfer, 'received') });
  if (sender.confirmByFile && !errorCode)
    notices.push({ type: 'GIEPCONFIRM', name: `${name}.confirm`, content: wording(transfer, 'delivered') });
  if (checked && errorCode) {
    const rows = faults.map(({ line, field, code, message, remedy }) => [
      `${line ?? ''}`,
      field ?? '',
      code,
      message,
      remedy,
    ]);
    const content = writeSpreadsheet([['Line', 'Field', 'Code', 'Fault', 'Remedy'], ...rows]);
    notices.push({ type: 'GIEPFAULTS', name: `${deliveredAs}.faults.csv`, content });
  }
  return notices;
}

/** GI-030 steps 2, 4b, 4c and 5b. No e-mail holds anything from inside a file. */
export function noticeEmails(
  transfer: Transfer,
  sender: GiepSettings,
  recipient: GiepSettings,
): (Email & { participant: string })[] {
  const rejected = transfer.errorCode !== null;
  const due = [
    [sender.acknowledgeByEmail, transfer.sender, sender, 'received'],
    [sender.confirmByEmail && !rejected, transfer.sender, sender, 'delivered'],
    [(sender.acknowledgeByEmail || sender.confirmByEmail) && rejected, transfer.sender, sender, 'rejected'],
    [recipient.notifyByEmail && !rejected, transfer.recipient, recipient, 'waiting'],
  ] as const;
  // A rejected name may hold anything, and a mail reader would decode one that looks like =?...?=.
  const shown = transfer.name.replace(/[^\w.-]/gu, '_');
  return due.flatMap(([wanted, participant, { emailAddresses }, event]) =>
    wanted && participant
      ? distinct(emailAddresses).map((to) => ({
          participant,
          to,
          subject: `GIEP file ${event}: ${shown}`,
          text: wording(transfer, event),
        }))
      : [],
  );
}

function wording(transfer: Transfer, event: 'received' | 'delivered' | 'rejected' | 'waiting'): string {
  const { sender, recipient, name, deliveredAs, size, arrivedAt, errorCode } = transfer;
  const { date, time } = nzTime(arrivedAt);
  const news = {
    received: 'The registry has received your file.',
    delivered: `Your file is in the GIEP inbox of ${recipient}, as ${deliveredAs}.`,
    rejected: `Your file was rejected with result code ${errorCode}. It is in your GIEP inbox, as ${deliveredAs}.`,
    waiting: `A file from ${sender} is in your GIEP inbox, as ${deliveredAs}.`,
  }[event];
  return [
    news,
    '',
    `File: ${name}`,
    `Size: ${size} bytes`,
    `Arrived: ${date} ${time}, New Zealand time`,
    '',
  ].join('\r\n');
}
