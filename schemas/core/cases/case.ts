import type { Deadline } from './deadline.ts';

/** What every process tells the case views about one of its cases. */
export interface Case<Stage extends string = string> {
  id: string;
  /** The id of the market that it belongs to. */
  market: string;
  /** The process. */
  kind: string;
  /** What it is about, such as a site or a month. */
  subject: string;
  stage: Stage;
  open: boolean;
  /** The participants that may see the case, by their part in it. */
  parties: Record<string, string>;
  /** Participants that see the case, but not each other's deadlines, timeline entries or part in it. */
  members?: string[];
  /** Who must act next. */
  waitingOn: string[];
  /** Why an open case waits on no deadline, if it does. */
  stall: string | null;
  /** The process's own key facts. */
  facts: Record<string, string | null>;
  deadlines: Deadline[];
  /** Times at which the workflow acts though nobody owes anything, such as the start of a run. They are not stored. */
  appointments?: { type: string; dueAt: Date }[];
}

export interface TimelineEntry {
  at: Date;
  /** A message type, or `breach`, `breachCleared`, `deadlineMoved`. */
  type: string;
  /** Null when Linepack itself acted. */
  actor: string | null;
  /** The participant that it is about. Other members of the case do not see it. */
  concerns?: string | null;
  summary: string;
  messageId: number | null;
}
