import { isGrpcServiceError, ServiceError } from '@temporalio/client';
import { isOutage } from '../../db/core/errors.ts';
import { clearFailure, failedItems, noteFailure } from '../../db/core/failures/failures.ts';
import type { Engine } from './engine.ts';

export interface Isolation {
  /** The items that have failed before. */
  failed: string[];
  /** Those of them that are not yet due another try. */
  resting: string[];
  /** Does one item's work, unless it is resting. Gives nothing if it is, or if the work throws. */
  attempt<T>(item: string, task: () => Promise<T>): Promise<T | undefined>;
}

/**
 * For a round whose items must not stop one another. One that throws is set aside, where `doctor` shows it,
 * and tried again now and then, so nothing is lost and it goes through once the cause is mended.
 */
export async function isolating({ db, logger }: Engine, work: string): Promise<Isolation> {
  const failed = await failedItems(db, work);
  return {
    failed: [...failed.keys()],
    resting: [...failed].filter(([, { resting }]) => resting).map(([item]) => item),
    async attempt(item, task) {
      if (failed.get(item)?.resting) return undefined;
      try {
        const result = await task();
        if (failed.has(item)) await clearFailure(db, { work, item });
        return result;
      } catch (err) {
        logger.error({ err, work, item }, 'One item of a round failed; the others go on');
        if (!isOutage(err)) await noteFailure(db, { work, item }, err);
        return undefined;
      }
    },
  };
}

/** Gives a round that never throws. While it keeps failing, `doctor` shows it. */
export function notingFailures(
  { db, logger }: Engine,
  name: string,
  round: () => Promise<boolean>,
): () => Promise<boolean> {
  const failing = { work: 'round', item: name };
  let noted = false;
  return async () => {
    try {
      const more = await round();
      if (noted) await clearFailure(db, failing);
      noted = false;
      return more;
    } catch (err) {
      logger.error({ err }, `The ${name} failed; it will go on`);
      // Temporal's absence has a check of its own, as PostgreSQL's has.
      if (isOutage(err) || isTemporalError(err)) return false;
      noted = true;
      await noteFailure(db, failing, err).catch(() => {});
      return false;
    }
  };
}

const isTemporalError = (error: unknown): boolean =>
  error instanceof ServiceError || isGrpcServiceError(error);
