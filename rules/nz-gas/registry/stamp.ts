import type { Received } from '../../../schemas/core/messages.ts';
import type { AuditStamp } from '../../../schemas/nz-gas/registry/events.ts';

/** Who sent a message, when and how (3.7 rules 13 to 15). `user` is the sender's logon, if it has one. */
export function stampOf({ sender, receivedAt, file }: Received, user = sender): AuditStamp {
  const stamp = { by: sender, at: receivedAt.toISOString() };
  return file ? { ...stamp, method: 'file', fileName: file.name } : { ...stamp, method: 'online', user };
}
