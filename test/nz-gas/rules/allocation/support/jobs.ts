import { nz } from '../../../../support/rules/clock.ts';

/** A job for July 2025 that the timetable asked for, and that was published in the minute it began. */
export const aJob = (task, at, changes = {}) => ({
  id: 1,
  task,
  period: '2025-07',
  options: {},
  reason: null,
  requestedBy: null,
  requestedAt: nz(at),
  status: 'published',
  frozenAt: nz(at),
  endedAt: nz(at),
  ...changes,
});
