import { TestWorkflowEnvironment } from '@temporalio/testing';
import { inject } from 'vitest';
import { openMarket } from './market.ts';

/** A market on Temporal's time-skipping server. Time passes for its timers; the sandbox clock is never moved. */
export async function openTimeSkippingMarket(options) {
  const executable = { type: 'existing-path', path: inject('testServerPath') };
  const environment = await TestWorkflowEnvironment.createTimeSkipping({ server: { executable } });
  const clock = () => environment.currentTimeMs();
  const market = await openMarket({ ...options, address: environment.address, clock });
  return {
    ...market,
    async skipTo(instant, offsetMs = 0) {
      const marketNow = (await clock()) + market.store.clockOffsetMs;
      await environment.sleep(Date.parse(instant) + offsetMs - marketNow);
    },
    async close() {
      await market.close();
      await environment.teardown();
    },
  };
}
