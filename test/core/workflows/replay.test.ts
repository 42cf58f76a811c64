import { readdirSync, readFileSync } from 'node:fs';
import { Worker } from '@temporalio/worker';
import { expect, inject, test } from 'vitest';
import { HISTORIES } from '../../support/histories.ts';
import '../../support/market.ts';

const read = (name) => JSON.parse(readFileSync(new URL(name, HISTORIES), 'utf8'));
const replay = (history) =>
  Worker.runReplayHistory({ workflowBundle: { codePath: inject('bundlePath') } }, history);

test.each(readdirSync(HISTORIES))(
  'a workflow that was running as in %s goes on under this code',
  async (name) => {
    await expect(replay(read(name))).resolves.toBeUndefined();
  },
);

test('a history that this code would not have made is caught', async () => {
  const history = read('nz-switch-late-at-every-step.json');
  const index = history.events.findIndex((event) => event.timerStartedEventAttributes);
  const { timerStartedEventAttributes: _, ...event } = history.events[index];
  history.events[index] = {
    ...event,
    eventType: 'EVENT_TYPE_ACTIVITY_TASK_SCHEDULED',
    activityTaskScheduledEventAttributes: { activityId: '1', activityType: { name: 'remind' } },
  };
  await expect(replay(history)).rejects.toThrow(/determinism/i);
});
