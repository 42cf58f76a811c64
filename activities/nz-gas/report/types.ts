export interface NzReportActivities {
  /** Notes each report that has fallen due, and gives the ids of all issues not yet sent. */
  findDueReports(): Promise<number[]>;
  /** Decides a sender's requests up to one message, and gives the ids of its issues not yet sent. */
  acceptReportRequests(sender: string, messageId: number): Promise<number[]>;
  /** Writes each report and puts it in its recipients' mailboxes, in a transaction of its own. */
  issueReports(ids: number[]): Promise<void>;
}
