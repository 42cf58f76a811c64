export interface NzExchangeActivities {
  /** Delivers or rejects the oldest file in an outbox. False once none is left, up to this message. */
  transferNextFile(sender: string, messageId: number): Promise<boolean>;
}
