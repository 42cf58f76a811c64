import type { LocalActivityOptions } from '@temporalio/workflow';

/**
 * For the short transactions that keep a case's record. They are local activities, which saves two
 * trips to Temporal for each message, and they never give up: a message must get its verdict.
 */
export const RECORD_KEEPING: LocalActivityOptions = {
  startToCloseTimeout: '30 seconds',
  retry: { initialInterval: '250 milliseconds', maximumInterval: '15 seconds' },
  localRetryThreshold: '2 seconds',
};
