import type { Deadline } from './deadline.ts';

/** What every process tells the case views about one of its cases. */
export interface Case<Stage extends string = string> {
  id: string;
  /** The process. */
  kind: string;
  /** The ICP, MIRN or month. */
  subject: string;
  stage: Stage;
  open: boolean;
  /** The participants that may see the case, by their part in it. */
  parties: Record<string, string>;
  /** Participants that see the case too, but nothing in it that concerns another member. */
  members?: string[];
  /** Who must act next. */
  waitingOn: string[];
  /** Why an open case waits on no deadline, if it does. */
  stall: string | null;
  /** The process's own key facts. */
  facts: Record<string, string | null>;
  deadlines: Deadline[];
  /** Times that the workflow keeps besides the deadlines. They are not stored. */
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
