import type { Standing } from '../../../schemas/core/cases/standing.ts';
import type { CaseActivities } from '../types.ts';

/** What `caseActivities` makes for a process. Each is safe to repeat. */
interface ProcessActivities<Stage extends string> extends CaseActivities<Stage> {
  /** Applies what has been received, then acts on what was due by `firedAt`, in real milliseconds. */
  passDeadline(subject: string, caseId: string, firedAt: number): Promise<Standing<Stage>>;
}

export type ActivityNames = Record<keyof ProcessActivities<string>, string>;

/** The same, under the names that the process gives them. */
export type NamedCaseActivities<Names extends ActivityNames, Stage extends string = string> = {
  [Role in keyof ActivityNames as Names[Role]]: ProcessActivities<Stage>[Role];
};
