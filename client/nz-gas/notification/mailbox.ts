import type { MailboxHooks } from '../../core/mailbox/hooks.ts';

export const nzMailbox: MailboxHooks = {};
