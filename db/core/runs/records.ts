import { eq } from 'drizzle-orm';
import type { TimelineEntry } from '../../../schemas/core/cases/case.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { Calculation } from '../../../schemas/core/runs/calculation.ts';
import type { Run } from '../../../schemas/core/runs/run.ts';
import { addToTimelines } from '../cases/save.ts';
import { cases } from '../cases/tables.ts';
import type { Db } from '../connection.ts';
import { requestWakeups } from '../inbox/relay.ts';
import { deleteReports } from './reports.ts';
import { changeRun } from './runs.ts';

export type RunNote = Pick<TimelineEntry, 'type' | 'actor' | 'summary'>;
type Scope = Pick<Run, 'period' | 'options'>;

/** The tables in which a large calculation keeps its results. */
export interface ResultTables {
  /** The calculation's. */
  kind: string;
  /** Removes the rows of a run that will not be published. */
  discard?(tx: Db, runId: number): Promise<void>;
}

/** Removes whatever a run that will not be published has written. */
export async function discardOutput(tx: Db, tables: ResultTables, id: number): Promise<void> {
  await changeRun(tx, id, { result: null });
  await deleteReports(tx, id);
  await tables.discard?.(tx, id);
}

/** Adds to the timeline of a run's case, if it has one. Participants do not see the entry, since it may name another. */
export async function noteOnCase(
  tx: Db,
  calculation: Calculation,
  run: Scope,
  entry: RunNote & { at: Date },
): Promise<void> {
  const found = await findCase(tx, calculation, run);
  if (found) await addToTimelines(tx, [{ ...entry, caseId: found.id, concerns: OPERATOR, messageId: null }]);
}

/** Has the workflow of a run's case, if it has one, bring the case up to date with its runs. */
export async function wakeCase(tx: Db, calculation: Calculation, run: Scope): Promise<void> {
  const found = await findCase(tx, calculation, run);
  if (found) await requestWakeups(tx, [found]);
}

async function findCase(db: Db, calculation: Calculation, run: Scope) {
  const named = calculation.caseOf?.(run);
  return named && (await db.$count(cases, eq(cases.id, named.id))) > 0 ? named : undefined;
}
