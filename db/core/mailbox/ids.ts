import { randomBytes } from 'node:crypto';

/** For an outgoing message's own id, which must be known before its row is written. */
export function newMailId(): string {
  return randomBytes(10).toString('hex').toUpperCase();
}
