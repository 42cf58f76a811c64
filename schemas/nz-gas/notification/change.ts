/**
 * One change to an ICP, as it waits to be notified. An event's date and values never change, so the
 * numbers of the active events bring back the history as it stood, whatever has happened since.
 */
export interface Change {
  icp: string;
  activeBefore: number[];
  activeAfter: number[];
  /** A switch or its withdrawal was under way. */
  switching: boolean;
  /** The two retailers of a withdrawal that was under way. */
  withdrawing: string[];
}
