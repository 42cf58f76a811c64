import { condition, defineUpdate, proxyLocalActivities, setHandler, sleep } from '@temporalio/workflow';

const { insert } = proxyLocalActivities<{ insert(key: string): Promise<void> }>({
  startToCloseTimeout: '30 seconds',
});

export const submit = defineUpdate('submit');

/** The least that Temporal can do for one message: one update, one insert, one timer. */
export async function bare(key: string): Promise<void> {
  let inserted = false;
  setHandler(submit, async () => {
    await insert(key);
    inserted = true;
  });
  await condition(() => inserted);
  await sleep('2 days');
}
