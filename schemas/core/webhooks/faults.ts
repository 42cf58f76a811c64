import { result } from '../faults.ts';
import { WEBHOOK_LIMITS } from './api.ts';

/** Result codes 290 to 299. */
export const WEBHOOK_FAULTS = {
  address: result(
    290,
    'This cannot be a webhook’s address',
    'Give a whole https address with no user name, password or fragment. A sandbox also takes http to loopback.',
  ),
  tooMany: result(
    291,
    `A company may have at most ${WEBHOOK_LIMITS.perCompany} webhooks`,
    'Remove one first.',
  ),
  notApproved: result(
    292,
    'The operator has not approved this address',
    'Ask the operator to approve the webhook.',
  ),
  beyondMailbox: result(
    293,
    'The mailbox has no such item yet',
    'Give the id of an item in the mailbox, or 0 to start from the first.',
  ),
};
