import type { Case } from '../../../schemas/core/cases/case.ts';
import type { Standing } from '../../../schemas/core/cases/standing.ts';
import { isTicking } from './deadlines.ts';

export function standingOf<Stage extends string>(
  cases: Case<Stage>[],
  clockOffsetMs: number,
): Standing<Stage> {
  const open = cases.filter((each) => each.open);
  return {
    cases: open.map(({ id, stage, deadlines, appointments = [] }) => ({
      caseId: id,
      stage,
      timers: [...deadlines.filter(isTicking), ...appointments].map(({ type, dueAt }) => ({
        type,
        dueAt: dueAt.getTime(),
      })),
    })),
    clockOffsetMs,
  };
}
