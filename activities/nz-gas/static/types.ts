export interface NzStaticActivities {
  /** Decides an owner's oldest undecided file of codes. False once the one given has its verdict. */
  applyCodeFile(owner: string, messageId: number): Promise<boolean>;
}
