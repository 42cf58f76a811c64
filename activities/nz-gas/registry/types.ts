/** Each is safe to repeat. */
export interface NzRegistryActivities {
  /** Decides a message, after any maintenance or switch message for its ICP that came before it. */
  maintainIcp(icp: string, messageId: number): Promise<void>;
  /** Decides the next batch of a file's rows. False once there are none left. */
  applyMaintenanceRows(messageId: number): Promise<boolean>;
  acknowledgeMaintenanceFile(messageId: number): Promise<void>;
}
