export interface NzNotificationActivities {
  /** Answers a sender's oldest undecided request. False once the one given has its verdict. */
  answerResendRequest(sender: string, messageId: number): Promise<boolean>;
}
