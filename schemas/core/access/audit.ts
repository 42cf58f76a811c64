/** What was done, in words and classed for searching. */
export interface AuditEntry {
  /** The core's are `dataChange`, `userEvent` and `supervisorEvent`. A market may add its own. */
  type: string;
  /** What it was done to, such as `users` or a list of the reference data. */
  category: string;
  /** Such as `insert` or `logon`. */
  action: string;
  details: Record<string, unknown>;
  summary: string;
}

/** Whose record it is, who made it and when. */
export interface Actor {
  at: Date;
  company: string;
  /** In words. */
  by: string;
  /** Null for a token or a file. */
  logon: string | null;
}
