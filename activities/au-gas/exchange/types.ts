export interface AuExchangeActivities {
  /** Delivers or refuses a sender's oldest undecided exchange. False once the one given has its verdict. */
  passOnExchange(sender: string, messageId: number): Promise<boolean>;
}
