import { type Checked, fault, quote } from '../../../schemas/core/faults.ts';
import { WEBHOOK_FAULTS } from '../../../schemas/core/webhooks/faults.ts';

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

/** Gives the address as it will be called, so that the operator approves no disguise. */
export function webhookAddress(text: string, sandbox: boolean): Checked<string> {
  const refuse = (detail: string): Checked<string> => ({
    ok: false,
    faults: [fault(WEBHOOK_FAULTS.address, 'url', detail)],
  });
  if (!URL.canParse(text)) return refuse(`${quote(text)} is not an address`);
  const { protocol, hostname, username, password, hash, href } = new URL(text);
  const isTrial = sandbox && protocol === 'http:' && LOOPBACK.includes(hostname);
  if (protocol !== 'https:' && !isTrial) return refuse('it is not https');
  if (username || password) return refuse('it holds a user name or password');
  return hash ? refuse('it has a fragment') : { ok: true, value: href };
}
