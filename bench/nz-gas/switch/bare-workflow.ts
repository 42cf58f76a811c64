import { condition, defineUpdate, proxyLocalActivities, setHandler, sleep } from '@temporalio/workflow';

const { insert } = proxyLocalActivities<{ insert(key: string): Promise<void> }>({
  startToCloseTimeout: '30 seconds',
});

export const submit = defineUpdate('submit');

/**
 * The least that Temporal can do for one message: one update, one insert, one timer. Given an
 * instant, the timer rings then and that is recorded by a second insert.
 */
export async function bare(key: string, ringAt?: number): Promise<void> {
  let inserted = false;
  setHandler(submit, async () => {
    await insert(key);
    inserted = true;
  });
  await condition(() => inserted);
  if (ringAt === undefined) return sleep('2 days');
  await sleep(ringAt - Date.now());
  await insert(`rang ${key}`);
  // A breached case stays open, so the baseline must not pay for closing.
  await condition(() => false);
}
