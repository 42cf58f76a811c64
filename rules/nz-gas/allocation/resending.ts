import type { Resent } from '../../../schemas/core/resending.ts';
import type { Job } from '../../../schemas/nz-gas/allocation/job.ts';
import { CONSUMPTION_TYPES } from '../../../schemas/nz-gas/allocation/submissions.ts';
import { calendarOf } from '../../core/time/calendar.ts';
import { rolesOn } from '../roles.ts';
import { actsForAgent } from './submissions/arrival.ts';

/**
 * A submission is a statement of figures, which is harmless to accept twice. So it counts again whenever
 * that could matter: after a revision by its sender or the agent, after a run, or for a later stage.
 */
export function countsAgain(resent: Resent, jobsOfMonth: Pick<Job, 'frozenAt'>[]): boolean {
  const { original, later, sender, refData, now, stale, amended } = resent;
  const today = calendarOf('nz', refData).dateAt(now);
  const isAgent = (code: string): boolean => actsForAgent({ code, roles: rolesOn(refData, code, today) });
  const isConsumption = (type: string): boolean => CONSUMPTION_TYPES.some((each) => each === type);
  const revised = later.some(
    (each) =>
      (each.type === original.type || (isConsumption(each.type) && isConsumption(original.type))) &&
      (each.sender === sender || isAgent(each.sender) || isAgent(sender)),
  );
  const taken = jobsOfMonth.some(({ frozenAt }) => frozenAt !== null && frozenAt >= original.receivedAt);
  return revised || taken || stale || amended;
}
