import type { FaultKind } from '../faults.ts';

export const RUN_FAULTS = {
  wrongRunStatus: {
    code: '421',
    message: 'The run’s status does not allow that',
    remedy:
      'Approve a held run, hold a running one, retry a failed or cancelled one, and cancel any that is not published.',
  },
  attemptFailed: {
    code: '468',
    message: 'An attempt at one of the job’s steps failed',
    remedy: 'Nothing yet: the job goes on, and ends as failed only if five attempts at a step do.',
  },
  runFailed: {
    code: '469',
    message: 'The work kept failing',
    remedy: 'Mend the cause, which the workers’ logs give in full, and retry the job or cancel it.',
  },
} as const satisfies Record<string, FaultKind>;
