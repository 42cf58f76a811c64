import type { Db } from '../../../db/core/connection.ts';
import type { BatchPlanner } from '../../../rules/core/mailbox/batches.ts';
import type { Session } from '../session.ts';

/** How a market's mail differs from the plain kind, which arrives at once and any logon may download. */
export interface MailboxHooks {
  /** Lets a participant have some of its mail held, and sent as one file at times of its choice. */
  batching?: {
    /** The participants that may have asked for batches. */
    recipients(db: Db): Promise<string[]>;
    plannerFor(db: Db, recipient: string): Promise<BatchPlanner>;
  };
  /** Called before any item is downloaded, over HTTP or SFTP. It may audit the download, or throw a refusal. */
  beforeDownload?(session: Session, item: { name: string; type: string }): Promise<void>;
}
