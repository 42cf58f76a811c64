/** The steps of a run. Each skips what an earlier attempt has done. */
export interface RunActivities {
  /** The oldest of a calculation's runs that is still to be done. */
  nextJob(kind: string): Promise<{ id: number; task: string | null } | null>;
  freezeInputs(id: number): Promise<void>;
  /** False if the run has ended, as when its inputs are at fault. */
  calculate(id: number): Promise<boolean>;
  /** Also checks the run's results. */
  writeReports(id: number): Promise<void>;
  /** Publishes the run, unless it is to be held for approval. */
  publish(id: number): Promise<void>;
  /** False if the run has ended meanwhile. */
  noteFailedAttempt(id: number, cause: string): Promise<boolean>;
  abandon(id: number, cause: string): Promise<void>;
}
