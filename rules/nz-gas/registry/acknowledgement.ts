import type { Mail } from '../../../schemas/core/files.ts';
import { writeRecord } from '../../../schemas/core/layouts/layout.ts';
import type { Acknowledging, Answered } from '../../../schemas/core/messages.ts';
import { ACCEPTED, ACKNOWLEDGEMENT, FILE_TYPES } from '../../../schemas/nz-gas/registry/files.ts';
import { nzTime } from '../time.ts';
import { registryMail } from './files.ts';

/** The id of an answer that stands for no update, and so has no audit reference. */
export const UNAUDITED = 0;

/** An answer about an event bears the event's audit number. Any other bears its message's. */
export type Answer = Answered & { eventNumber?: number };

/** NP-010: one row for each message, in the order they were sent. */
export function acknowledgement({
  sender,
  file,
  messages,
  now,
  user = sender,
}: Acknowledging & { user?: string | undefined }): Mail {
  // A large file's rows are decided at few instants.
  const times = new Map<number, ReturnType<typeof nzTime>>();
  const rows = messages.map((message: Answer) => {
    const processed = times.get(message.decidedAt.getTime()) ?? nzTime(message.decidedAt);
    times.set(message.decidedAt.getTime(), processed);
    const [refusal] = message.faults;
    return writeRecord(ACKNOWLEDGEMENT, {
      processedOn: processed.date,
      processedAt: processed.time,
      auditReference:
        refusal || message.id === UNAUDITED
          ? undefined
          : `${message.type}-${message.eventNumber ?? message.id}`,
      requestMode: file ? 'F' : 'W',
      identifier: message.subject ?? undefined,
      eventDate: message.eventDate ?? nzTime(message.receivedAt).date,
      action: message.type,
      result: refusal?.code ?? ACCEPTED,
      submittedBy: file ? undefined : user.slice(0, 10),
      userReference: message.userReference ?? undefined,
    });
  });
  const envelope = {
    recipient: sender,
    type: FILE_TYPES.acknowledgement,
    prefix: 'ACK',
    userReference: file?.userReference ?? null,
    sentAt: now,
    messageId: file ? null : messages[0]?.id || null,
  };
  return registryMail(envelope, rows);
}
