import { eq } from 'drizzle-orm';
import type { TimelineEntry } from '../../../schemas/core/cases/case.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { Month } from '../../../schemas/core/time.ts';
import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import { caseIdOf } from '../../../schemas/nz-gas/allocation/cycle.ts';
import { addToTimelines } from '../../core/cases/save.ts';
import { cases } from '../../core/cases/tables.ts';
import type { Db } from '../../core/connection.ts';
import { requestWakeups } from '../../core/inbox/relay.ts';
import { deleteIncidentsFoundBy } from './incidents.ts';
import { deleteReports } from './reports.ts';
import { deleteResults } from './results.ts';

/** Removes whatever a job that will not be published has written. */
export async function discardOutput(tx: Db, jobId: number): Promise<void> {
  for (const remove of [deleteReports, deleteResults, deleteIncidentsFoundBy]) await remove(tx, jobId);
}

/**
 * Adds to a month's timeline, if the month has a case yet. Participants do not see the entry, since
 * a finding or a reason may name another.
 */
export async function noteOnCycle(
  tx: Db,
  period: Month,
  entry: Pick<TimelineEntry, 'at' | 'type' | 'actor' | 'summary'>,
): Promise<void> {
  if (!(await hasCase(tx, period))) return;
  await addToTimelines(tx, [{ ...entry, caseId: caseIdOf(period), concerns: OPERATOR, messageId: null }]);
}

/** Has a month's workflow bring its case up to date with its jobs. */
export async function wakeCycle(tx: Db, period: Month): Promise<void> {
  if (await hasCase(tx, period)) await requestWakeups(tx, [{ kind: NZ_ALLOCATION, subject: period }]);
}

async function hasCase(db: Db, period: Month): Promise<boolean> {
  return (await db.$count(cases, eq(cases.id, caseIdOf(period)))) > 0;
}
