export const NZ_EXCHANGE = 'nz-exchange';

/** What a GIEP inbox holds, by its type in the mailbox. */
export const INBOX_TYPES = {
  GIEP: 'A file from another participant',
  GIEPACK: 'The acknowledgement that a file was received',
  GIEPCONFIRM: 'The confirmation that a file was delivered',
  GIEPREJECT: 'A rejected file, sent back',
  GIEPFAULTS: 'What the check found in a rejected file',
} as const;
export type InboxType = keyof typeof INBOX_TYPES;

/** The body of the one message that stands for a file in an outbox. */
export interface Posting {
  /** Its sender asked for this file to be checked, whatever the settings say. */
  check: boolean;
}
