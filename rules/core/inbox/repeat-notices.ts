import type { Mail } from '../../../schemas/core/files.ts';
import type { Acknowledging } from '../../../schemas/core/messages.ts';
import { REPEAT_NOTICE } from '../../../schemas/core/resending.ts';
import { noticeTo } from './acknowledgement.ts';

// A sender who uses SFTP sees no file's status, and would otherwise take its input to have been applied.

function repeatNotice(recipient: string, contents: Record<string, string>, now: Date): Mail {
  const content = Object.entries({ 'Notice type': REPEAT_NOTICE, ...contents })
    .map(([label, value]) => `${label}: ${value.replace(/\s/g, ' ')}\r\n`)
    .join('');
  return noticeTo(recipient, REPEAT_NOTICE, content, now);
}

/** For a file that came again too late to be a retry, so that its sender may have meant it as new. */
export function lateRepeatNotice(file: { sender: string; name: string; receivedAt: Date }, now: Date): Mail {
  const contents = {
    File: file.name,
    Outcome: `Not applied again. The same file was received at ${file.receivedAt.toISOString()}.`,
    Remedy: 'If it was meant as new, send it under another name.',
  };
  return repeatNotice(file.sender, contents, now);
}

/** The protocol answers a reused id with the first transaction's acknowledgement, which may be an Accept. */
export function reuseNotices({ sender, file, messages, now }: Acknowledging): Mail[] {
  return messages.flatMap(({ repeat, envelope }) => {
    if (!repeat?.reuse) return [];
    const { message: Outcome, remedy: Remedy } = repeat.reuse;
    const about = { File: file?.name ?? '', Transaction: envelope?.transactionId ?? '' };
    return [repeatNotice(sender, { ...about, Outcome, Remedy }, now)];
  });
}
