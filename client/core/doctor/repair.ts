import { relayAgain, subjectsOfOpenCases } from '../../../db/core/health.ts';
import { requestWakeups } from '../../../db/core/inbox/relay.ts';
import { lockMarket } from '../../../db/core/locks.ts';
import { readStore, updateStore } from '../../../db/core/store/store.ts';
import type { Engine } from '../engine.ts';
import { scheduledWorkflowsOf } from '../market.ts';
import { recountDeadlines } from '../reference/recount.ts';
import type { Session } from '../session.ts';
import { newStoreId } from '../store.ts';
import { surveyUnanswering, surveyWorkflows } from './workflows.ts';

/**
 * Has the workflow of every open case read the record again, starting any that is missing and replacing any
 * that keeps failing. The deadlines are PostgreSQL's, so they stay as they were. Gives the number restarted.
 */
export async function repairWorkflows(session: Session): Promise<number> {
  const { engine, store, now } = session;
  const { db, workflows } = engine;
  const survey = await surveyWorkflows(session);
  for (const each of [...survey, ...(await surveyUnanswering(session))])
    if (each.health === 'failing') await workflows.terminate(store.id, each);
  const scheduledWorkflows = scheduledWorkflowsOf(store);
  for (const each of scheduledWorkflows) await workflows.scheduleHourly(store.id, each);
  // First, since it needs no lock, and the market lock may be the trouble.
  await db.transaction((tx) => requestWakeups(tx, [...scheduledWorkflows, ...survey]));
  await db.transaction(async (tx) => {
    await lockMarket(tx);
    await recountDeadlines(tx, await readStore(tx, engine.markets), now);
  });
  return survey.filter(({ health }) => health !== 'running').length;
}

/**
 * Gives a restored database a new store id, and so a new task queue and new workflows. The old workflows have
 * answered messages from after the backup, and would take new messages with the same ids for repeats.
 */
export async function startAfresh({ db }: Engine): Promise<{ id: string; workflows: number }> {
  return db.transaction(async (tx) => {
    await lockMarket(tx);
    const id = newStoreId();
    await updateStore(tx, { id });
    await relayAgain(tx);
    const subjects = await subjectsOfOpenCases(tx);
    await requestWakeups(tx, subjects);
    return { id, workflows: subjects.length };
  });
}
