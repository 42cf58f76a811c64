import type { FaultKind } from '../faults.ts';
import { WEBHOOK_LIMITS } from './api.ts';

/** Result codes 290 to 299. */
export const WEBHOOK_FAULTS = {
  address: {
    code: '290',
    message: 'This cannot be a webhook’s address',
    remedy:
      'Give a whole https address with no user name, password or fragment. A sandbox also takes http to loopback.',
  },
  tooMany: {
    code: '291',
    message: `A company may have at most ${WEBHOOK_LIMITS.perCompany} webhooks`,
    remedy: 'Remove one first.',
  },
  notApproved: {
    code: '292',
    message: 'The operator has not approved this address',
    remedy: 'Ask the operator to approve the webhook.',
  },
  beyondMailbox: {
    code: '293',
    message: 'The mailbox has no such item yet',
    remedy: 'Give the id of an item in the mailbox, or 0 to start from the first.',
  },
} as const satisfies Record<string, FaultKind>;
