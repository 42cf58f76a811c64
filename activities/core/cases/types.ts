import type { Standing } from '../../../schemas/core/cases/standing.ts';

/** What `caseActivities` makes for a process. Each is safe to repeat. */
interface ProcessActivities<Stage extends string> {
  /** Decides a message, after any for the same subject that came before it. */
  applyMessage(subject: string, messageId: number): Promise<Standing<Stage>>;
  /** Applies what has been received, then acts on what was due by `firedAt`, in real milliseconds. */
  passDeadline(subject: string, caseId: string, firedAt: number): Promise<Standing<Stage>>;
  read(subject: string): Promise<Standing<Stage>>;
}

export type ActivityNames = Record<keyof ProcessActivities<string>, string>;

/** The same, under the names that the process gives them. */
export type NamedCaseActivities<Names extends ActivityNames, Stage extends string = string> = {
  [Role in keyof ActivityNames as Names[Role]]: ProcessActivities<Stage>[Role];
};
