import { preferencesOf, withPreferences } from '../../../db/nz-gas/notification/preferences.ts';
import { batchPlanner } from '../../../rules/nz-gas/notification/delivery.ts';
import { INBOX_TYPES } from '../../../schemas/nz-gas/exchange/kind.ts';
import type { MailboxHooks } from '../../core/mailbox/hooks.ts';
import { auditDownload } from '../exchange/inbox.ts';

export const nzMailbox: MailboxHooks = {
  batching: {
    recipients: withPreferences,
    plannerFor: async (db, recipient) => batchPlanner(await preferencesOf(db, recipient)),
  },
  async beforeDownload(session, { name, type }) {
    if (type in INBOX_TYPES) await auditDownload(session, name);
  },
};
