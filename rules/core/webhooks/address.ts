import { type Checked, fault, quote, refuse } from '../../../schemas/core/faults.ts';
import { WEBHOOK_FAULTS } from '../../../schemas/core/webhooks/faults.ts';

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

/** Gives the address as it will be called, so that the operator approves no disguise. */
export function webhookAddress(text: string, sandbox: boolean): Checked<string> {
  const refused = (detail: string): Checked<string> => refuse(fault(WEBHOOK_FAULTS.address, 'url', detail));
  if (!URL.canParse(text)) return refused(`${quote(text)} is not an address`);
  const { protocol, hostname, username, password, hash, href } = new URL(text);
  const isTrial = sandbox && protocol === 'http:' && LOOPBACK.includes(hostname);
  if (protocol !== 'https:' && !isTrial) return refused('it is not https');
  if (username || password) return refused('it holds a user name or password');
  return hash ? refused('it has a fragment') : { ok: true, value: href };
}
