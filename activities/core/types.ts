import type { Standing } from '../../schemas/core/cases/standing.ts';

/** The two things that every case workflow asks of the record. Each is safe to repeat. */
export interface CaseActivities<Stage extends string> {
  /** Decides a message, after any for the same subject that came before it. */
  applyMessage(subject: string, messageId: number): Promise<Standing<Stage>>;

  read(subject: string): Promise<Standing<Stage>>;
}

export type Activity = (...args: unknown[]) => Promise<unknown>;

/** By the names that workflows call them by. */
export type Activities = Record<string, Activity>;

/** Decides a subject's oldest undecided message. False once the one given has its verdict. */
export type DecideNext = (subject: string, messageId: number) => Promise<boolean>;
