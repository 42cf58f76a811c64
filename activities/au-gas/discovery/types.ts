export interface AuDiscoveryActivities {
  /** Answers a sender's waiting enquiries, oldest first, up to a message. */
  answerEnquiries(sender: string, throughId: number): Promise<void>;
}
