import { randomUUID } from 'node:crypto';
import { defaultPayloadConverter } from '@temporalio/client';
import { NativeConnection, Worker } from '@temporalio/worker';
import fc from 'fast-check';
import { inject } from 'vitest';
import { temporalClient } from '../../client/core/connect.ts';
import { wake, workflowKindsOf } from '../../workflows/core/definitions.ts';
import { INSTALLED } from './installed.ts';
import './market.ts';

const DAY_MS = 86_400_000;

/** Seeded lists of `[wait, move]`, each of which is one random run of a process's rules. */
export function randomRuns(waits, moves, { runs = 100, steps = 15 } = {}) {
  const step = fc.tuple(fc.constantFrom(...waits), fc.constantFrom(...moves));
  return fc.sample(fc.array(step, { minLength: steps, maxLength: steps }), { seed: 15, numRuns: runs });
}

/**
 * Collects the deadlines that can run in each stage, by the stage that the case came from. A breached deadline
 * that is still owed counts too, since a new holiday can set it running again.
 */
export class StagesSeen {
  #steps = new Map();
  #history = new Map();

  /** With `inOrder`, the workflow need only wait on whichever deadline or appointment comes next. */
  constructor({ inOrder = false } = {}) {
    this.inOrder = inOrder;
  }

  /** Call it before each run, since case ids come again. */
  newRun() {
    this.#history.clear();
  }

  note(...cases) {
    for (const { id, stage, open, deadlines, appointments = [] } of cases) {
      const last = this.#history.get(id) ?? { from: stage, stage };
      const from = last.stage === stage ? last.from : last.stage;
      if (!open) {
        // The protocol has ended, and starts again if the case reopens.
        this.#history.delete(id);
        continue;
      }
      this.#history.set(id, { from, stage });
      const owed = deadlines.filter(({ settledAt, suspended }) => !settledAt && !suspended);
      // A workflow can also start afresh in any stage.
      for (const start of [from, stage]) this.add(start, stage, owed, appointments);
    }
  }

  add(from, stage, deadlines, appointments = []) {
    const key = `${from} ${stage}`;
    const step = this.#steps.get(key) ?? { from, stage, dueAt: new Map(), unchecked: [] };
    // Unless they are taken in order, they all fall due together, and the workflow must wait on them all at once.
    for (const { type, dueAt } of this.inOrder ? [...deadlines, ...appointments] : deadlines)
      if (!step.dueAt.has(type)) step.dueAt.set(type, this.inOrder ? dueAt.getTime() : 0);
    if (!this.inOrder) step.unchecked = appointments.map(({ type }) => ({ type, dueAt: DAY_MS }));
    this.#steps.set(key, step);
  }

  get steps() {
    return [...this.#steps.values()];
  }

  /** Each stage's types of deadline, sorted. */
  get byStage() {
    const afresh = this.steps.filter(({ from, stage }) => from === stage);
    return Object.fromEntries(afresh.map(({ stage, dueAt }) => [stage, [...dueAt.keys()].sort()]));
  }
}

/**
 * Runs the real workflows on Temporal. A workflow learns where its case stands from the activity that reads the
 * record, so here that activity gives each standing that the rules reached.
 */
export async function openWorkflows(readActivities) {
  const address = inject('temporalAddress');
  const taskQueue = `stages-${randomUUID()}`;
  const standings = new Map();
  const read = async (...args) => standings.get(args.at(-1));
  const temporal = temporalClient({ address, namespace: 'default' });
  const connection = await NativeConnection.connect({ address });
  const worker = await Worker.create({
    connection,
    taskQueue,
    workflowBundle: { codePath: inject('bundlePath') },
    activities: Object.fromEntries(readActivities.map((name) => [name, read])),
  });
  const running = worker.run();

  async function missedIn(kind, { from, stage, dueAt, unchecked }) {
    const subject = randomUUID();
    // The first timer is a day away, so none fires.
    const clockOffsetMs = Math.min(...dueAt.values()) - Date.now() - DAY_MS;
    let left = [...dueAt];
    const standingIn = (at) => {
      const timers = [...left.map(([type, dueAt]) => ({ type, dueAt })), ...unchecked];
      return { cases: [{ caseId: 'CASE', stage: at, timers }], clockOffsetMs };
    };
    const handle = await temporal.workflow.start(workflowKindsOf(INSTALLED)[kind].type, {
      workflowId: subject,
      taskQueue,
      args: [subject, standingIn(from)],
    });
    const missed = [];
    while (left.length > 0) {
      standings.set(subject, standingIn(stage));
      await handle.executeUpdate(wake);
      const waitedOn = deadlinesOfTimers(await handle.fetchHistory());
      const soonest = Math.min(...left.map(([, at]) => at));
      missed.push(...left.filter(([type, at]) => at === soonest && !waitedOn.includes(type)));
      left = left.filter(([, at]) => at > soonest);
    }
    await handle.terminate();
    return missed.map(([type]) => `${type} in ${stage}${from === stage ? '' : `, after ${from}`}`);
  }

  return {
    /** The deadlines for which the workflow of a kind of case sets no timer. */
    async unwatched(kind, { steps }) {
      const timed = steps.filter(({ dueAt }) => dueAt.size > 0);
      return (await Promise.all(timed.map((step) => missedIn(kind, step)))).flat();
    },
    async close() {
      worker.shutdown();
      await running;
      await connection.close();
      await temporal.connection.close();
    },
  };
}

/** A timer's summary names its deadlines, as in "GAW, GAC due by ...". */
function deadlinesOfTimers({ events }) {
  const cancelled = events.map((event) => event.timerCanceledEventAttributes?.timerId);
  return events
    .filter(({ timerStartedEventAttributes: timer }) => timer && !cancelled.includes(timer.timerId))
    .flatMap(({ userMetadata }) =>
      defaultPayloadConverter.fromPayload(userMetadata.summary).split(' due by ')[0].split(', '),
    );
}
