/** What a logon may change. Every logon may read all that its company may (SU-010 requirement 5). */
export const RIGHTS = {
  switching: 'Send transfer and register messages and files',
  maintenance: 'Maintain sites, and the company’s own price and loss codes',
  service: 'Raise and answer service requests, and exchange files with other participants',
  allocation: 'Send allocation submissions and notices, and trigger runs',
  operations: 'Change the register and reference data, and clear cases',
  supervisor: 'Manage users, agents, API tokens, SFTP keys, webhooks and preferences',
} as const;

/** NIST SP 800-63B, for a password that is the only factor. */
export const PASSWORD_LENGTH = { least: 15, most: 200 };
