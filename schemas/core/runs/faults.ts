import { result } from '../faults.ts';

export const RUN_FAULTS = {
  wrongRunStatus: result(
    421,
    'The run’s status does not allow that',
    'Approve a held run, hold a running one, retry a failed or cancelled one, and cancel any that is not published.',
  ),
  attemptFailed: result(
    468,
    'An attempt at one of the job’s steps failed',
    'Nothing yet: the job goes on, and ends as failed only if five attempts at a step do.',
  ),
  runFailed: result(
    469,
    'The work kept failing',
    'Mend the cause, which the workers’ logs give in full, and retry the job or cancel it.',
  ),
};
