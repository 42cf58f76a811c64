import { CancellationScope, type WorkflowInterceptors } from '@temporalio/workflow';

/**
 * Makes a cancelled workflow wait for the local activities that it has started. If it ends while one is
 * unresolved, its last task can time out for ever, and no new run can take its messages. Each attempt is short,
 * and none follows a cancellation.
 */
export function interceptors(): WorkflowInterceptors {
  const unresolved = new Set<Promise<unknown>>();
  return {
    outbound: [
      {
        scheduleLocalActivity(input, next) {
          if (CancellationScope.current().consideredCancelled) return next(input);
          // The scope's own promise resolves a little later, which could reorder a recorded run's steps.
          let attempt!: Promise<unknown>;
          void CancellationScope.nonCancellable(async () => {
            attempt = next(input);
          });
          const forget = (): void => void unresolved.delete(attempt);
          unresolved.add(attempt);
          attempt.then(forget, forget);
          return attempt;
        },
      },
    ],
    inbound: [
      {
        async execute(input, next) {
          try {
            return await next(input);
          } catch (failure) {
            while (unresolved.size > 0) await Promise.allSettled(unresolved);
            throw failure;
          }
        },
      },
    ],
  };
}
