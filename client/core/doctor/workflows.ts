import { subMinutes } from 'date-fns/subMinutes';
import pMap, { pMapSkip } from 'p-map';
import {
  countConfirmedUndecided,
  countOverdueTimers,
  oldestWaitingMessage,
  subjectsOfOpenCases,
  unansweringWorkflows,
} from '../../../db/core/health.ts';
import { workflowOf } from '../../../db/core/inbox/relay.ts';
import type { Subject } from '../../../schemas/core/cases/standing.ts';
import { scheduledWorkflowsOf } from '../market.ts';
import { UNANSWERED } from '../pollers/revive-workflows.ts';
import type { Session } from '../session.ts';
import type { WorkflowHealth } from '../workflows.ts';
import { check, type Finding } from './finding.ts';

const PATIENCE_MINUTES = 5;
const REPAIR = 'Run `linepack doctor --repair`.';

type Surveyed = Subject & { health: WorkflowHealth };

function survey({ engine, store }: Session, subjects: Subject[]): Promise<Surveyed[]> {
  const withHealth = async (each: Subject): Promise<Surveyed> => ({
    ...each,
    health: await engine.workflows.healthOf(store.id, each),
  });
  return pMap(subjects, withHealth, { concurrency: 8 });
}

/** The workflows, of cases or not, that keep leaving a message or a wake-up unconfirmed. */
export async function surveyUnanswering(session: Session): Promise<Surveyed[]> {
  return survey(session, await unansweringWorkflows(session.engine.db, UNANSWERED));
}

/** What Temporal says of the workflow of each open case. */
export async function surveyWorkflows(session: Session): Promise<Surveyed[]> {
  const { engine } = session;
  const found = await survey(session, await subjectsOfOpenCases(engine.db));
  // A case that has closed since it was listed has rightly ended its workflow.
  const stillOpen = new Set((await subjectsOfOpenCases(engine.db)).map(workflowOf));
  return found.filter((each) => stillOpen.has(workflowOf(each)));
}

export async function checkTemporal(session: Session): Promise<Finding[]> {
  const { engine, store } = session;
  const reached = check('servers', await engine.workflows.reachable(), {
    ok: 'Temporal answers',
    fault: 'Temporal does not answer, so cases could not be held against their workflows',
    remedy: 'Check TEMPORAL_ADDRESS and its TLS settings. Messages are received meanwhile.',
  });
  if (reached.state !== 'ok') return [reached];
  const scheduledWorkflows = scheduledWorkflowsOf(store);
  const unscheduled = await pMap(scheduledWorkflows, async (each) =>
    (await engine.workflows.isScheduled(store.id, each)) ? pMapSkip : each.kind,
  );
  const ofCases = await surveyWorkflows(session);
  const broken = ofCases.filter(({ health }) => health !== 'running');
  // One that is running may only be working through a large file.
  const unanswering = (await surveyUnanswering(session)).filter(({ health }) => health !== 'running');
  return [
    reached,
    check('servers', await engine.workflows.polled(store.id), {
      ok: 'A worker has asked for work in the last few minutes',
      fault: 'No worker has asked for this store’s work',
      remedy: 'Run `linepack worker`, or `linepack start`.',
    }),
    check('cases', unscheduled.length === 0, {
      ok: `All ${scheduledWorkflows.length} timetables have their Schedules`,
      fault: `No Schedule starts ${unscheduled.join(', ')}`,
      remedy: REPAIR,
    }),
    check('cases', broken.length === 0, {
      ok: `All ${ofCases.length} workflows of open cases are running`,
      fault: `${broken.length} of ${ofCases.length} workflows of open cases are missing or failing, such as ${broken.map(workflowOf)[0]}`,
      remedy: REPAIR,
    }),
    check('cases', unanswering.length === 0, {
      ok: 'No message or wake-up is waiting on a workflow that is missing or failing',
      fault: `${unanswering.length} workflows are missing or failing while messages or wake-ups wait on them, such as ${unanswering.map(workflowOf)[0]}`,
      remedy: REPAIR,
    }),
  ];
}

export async function checkBacklog({ engine: { db }, now }: Session): Promise<Finding[]> {
  const longAgo = subMinutes(now, PATIENCE_MINUTES);
  const oldest = await oldestWaitingMessage(db);
  const overdue = await countOverdueTimers(db, longAgo);
  const undecided = await countConfirmedUndecided(db);
  return [
    check('cases', !oldest || oldest > longAgo, {
      ok: `No message has waited ${PATIENCE_MINUTES} minutes for its verdict`,
      fault: `A message received at ${oldest?.toISOString()} has no verdict yet`,
      remedy: 'Check that a worker is running, and read its log.',
    }),
    check('cases', undecided === 0, {
      ok: 'Every message that Temporal has confirmed has its verdict',
      fault: `Temporal has confirmed ${undecided} messages that have no verdict, so PostgreSQL has gone back in time`,
      remedy: 'Stop Linepack, and run `linepack doctor --repair --restored`.',
    }),
    check('cases', overdue === 0, {
      ok: 'Every deadline that has passed has been acted on',
      fault: `${overdue} deadlines passed over ${PATIENCE_MINUTES} minutes ago and have not been acted on`,
      remedy: REPAIR,
    }),
  ];
}
