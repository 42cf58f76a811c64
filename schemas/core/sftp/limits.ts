const MINUTE_MS = 60_000;

/** What one server process allows its connections. */
export const CONNECTION_LIMITS = {
  connections: 200,
  /** Connections from one address that have yet to sign in. */
  strangersPerAddress: 20,
  signInMs: 30_000,
  attemptsPerConnection: 6,
  /** Connections from one address that offered credentials and never signed in. */
  failuresPerAddress: 20,
  failureWindowMs: MINUTE_MS,
  sessionsPerParticipant: 8,
  idleMs: 5 * MINUTE_MS,
  channels: 2,
  /** In each channel. */
  handles: 16,
  /** Of those handles. Each holds its file in memory. */
  openUploads: 4,
  /** Requests that have arrived and not been answered. */
  backlogBytes: 32 * 1024 * 1024,
};
export type ConnectionLimits = typeof CONNECTION_LIMITS;

/** What the store allows each participant. */
export const SFTP_LIMITS = {
  keys: 20,
  waitingFiles: 200,
  waitingBytes: 256 * 1024 * 1024,
  waitingDays: 7,
  /** Separate stretches of a file that is written out of order. */
  stretches: 1024,
};
