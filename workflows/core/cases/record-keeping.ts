import type { ActivityOptions, LocalActivityOptions, RetryPolicy } from '@temporalio/workflow';

const FOR_EVER: RetryPolicy = { initialInterval: '250 milliseconds', maximumInterval: '15 seconds' };

/**
 * For the short transactions that keep a case's record. They are local activities, which saves two
 * trips to Temporal for each message, and they never give up: a message must get its verdict.
 */
export const RECORD_KEEPING: LocalActivityOptions = {
  startToCloseTimeout: '30 seconds',
  retry: FOR_EVER,
  localRetryThreshold: '2 seconds',
};

/** For deciding a whole file at once, which is too long for a local activity. */
export const FILE_WORK: ActivityOptions = { startToCloseTimeout: '2 minutes', retry: FOR_EVER };
