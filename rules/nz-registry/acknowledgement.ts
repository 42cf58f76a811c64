import type { Mail } from '../../schemas/files.ts';
import { writeRecord } from '../../schemas/layouts/layout.ts';
import type { Acknowledging } from '../../schemas/messages.ts';
import { ACCEPTED, ACKNOWLEDGEMENT, FILE_TYPES } from '../../schemas/nz-registry/files.ts';
import { timeZoneOf } from '../time/calendar.ts';
import { localTime } from '../time/dates.ts';
import { registryMail } from './files.ts';

/** NP-010: one row for each message, in the order they were sent. */
export function acknowledgement({ sender, file, messages, now }: Acknowledging): Mail {
  const timeZone = timeZoneOf('nz');
  const rows = messages.map((message) => {
    const processed = localTime(message.decidedAt, timeZone);
    const [refusal] = message.faults;
    return writeRecord(ACKNOWLEDGEMENT, {
      processedOn: processed.date,
      processedAt: processed.time,
      auditReference: refusal ? undefined : `${message.type}-${message.id}`,
      requestMode: file ? 'F' : 'W',
      identifier: message.subject ?? undefined,
      eventDate: message.eventDate ?? localTime(message.receivedAt, timeZone).date,
      action: message.type,
      result: refusal?.code ?? ACCEPTED,
      submittedBy: file ? undefined : sender,
      userReference: message.userReference ?? undefined,
    });
  });
  const envelope = {
    recipient: sender,
    type: FILE_TYPES.acknowledgement,
    prefix: 'ACK',
    userReference: file?.userReference ?? null,
    sentAt: now,
    messageId: file ? null : (messages[0]?.id ?? null),
  };
  return registryMail(envelope, rows);
}
