import { compress } from '../../../db/core/mailbox/documents.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { deleteStageHold, findStageHold } from '../../../db/nz-gas/allocation/holds.ts';
import { takeUnreportedIncidents } from '../../../db/nz-gas/allocation/incidents.ts';
import { discardOutput, noteOnCycle } from '../../../db/nz-gas/allocation/job-records.ts';
import {
  changeJob,
  type FrozenJob,
  frozenJob,
  jobsOf,
  updateJob,
} from '../../../db/nz-gas/allocation/jobs.ts';
import { reportsOfJob, saveReports } from '../../../db/nz-gas/allocation/reports.ts';
import { holdOf, summariseFindings } from '../../../rules/core/runs/lifecycle.ts';
import { limitsAt } from '../../../rules/nz-gas/allocation/checks.ts';
import { inheritedHold, overtakenBy } from '../../../rules/nz-gas/allocation/cycle/jobs.ts';
import { incidentReport } from '../../../rules/nz-gas/allocation/reports/compliance.ts';
import { type Stage, WEBSITE } from '../../../schemas/nz-gas/allocation/codes.ts';
import { isStage, type Job, nameOfJob } from '../../../schemas/nz-gas/allocation/job.ts';
import type { Transaction } from '../../core/transaction.ts';
import { visitCycle } from './cycle.ts';

/** The last step of a job. It is done again for a run that was held, once that is approved. */
export async function publishOrHold(transaction: Transaction, id: number): Promise<void> {
  const job = await frozenJob(transaction.tx, id);
  if (job?.status !== 'running') return;
  if (job.findings.length > 0 && !job.heldAt)
    await note(transaction, job, 'findings', `has ${summariseFindings(job.findings)}`);
  if (isStage(job.task) && (await holdIfAsked(transaction, job, job.task))) return;
  await publish(transaction, job);
}

async function holdIfAsked(transaction: Transaction, run: Job, stage: Stage): Promise<boolean> {
  const { tx, store, now } = transaction;
  const asked =
    (await findStageHold(tx, run.period, stage)) ?? inheritedHold(run, await jobsOf(tx, run.period));
  const hold = holdOf(run, { asked, holdOnFindings: limitsAt(store.refData, now).holdOnFindings }, now);
  if (!hold) return false;
  await updateJob(tx, run.id, { status: 'held', step: 'publishing', hold, heldAt: now, faults: [] });
  await note(transaction, run, 'runHeld', `is held for approval: ${hold.reason}`);
  await visitCycle(transaction, run.period, {});
  return true;
}

/** Makes a job's results and reports visible, and posts the reports, all in one transaction. */
async function publish(transaction: Transaction, job: FrozenJob): Promise<void> {
  const { tx, store, now } = transaction;
  const { id, task, period } = job;
  await updateJob(tx, id, { status: 'published', step: 'done', endedAt: now, faults: [] });
  if (isStage(task)) {
    await deleteStageHold(tx, period, task);
    await cancelOvertaken(transaction, job);
    const summary = `${nameOfJob(job)}, was published`;
    await visitCycle(transaction, period, { note: { type: 'runPublished', actor: null, summary } });
  }

  // Written last, so that it can tell of this very run being late.
  const incidents = await takeUnreportedIncidents(tx, id);
  if (incidents.length > 0) {
    const report = incidentReport(
      { period, at: new Date(job.inputs.reportedAt), refData: store.refData },
      incidents,
    );
    await saveReports(tx, id, [{ ...report, gzipped: await compress(report.write()) }]);
  }
  const posted = (await reportsOfJob(tx, id)).filter(({ recipient }) => recipient !== WEBSITE);
  await sendMail(
    tx,
    posted.map(({ recipient, code, name, documentId }) => ({
      recipient,
      type: code.toUpperCase(),
      name,
      documentId,
      timeNamed: false,
      sentAt: now,
      messageId: null,
    })),
  );
}

/** A month's latest run is its best data, so an older one must not be published after it. */
async function cancelOvertaken(transaction: Transaction, run: Job): Promise<void> {
  const { tx, now } = transaction;
  const cancellation = {
    by: null,
    at: now.toISOString(),
    reason: `Run ${run.id} was published in its place`,
  };
  for (const older of overtakenBy(run, await jobsOf(tx, run.period))) {
    await changeJob(tx, older.id, { status: 'cancelled', endedAt: now, cancellation });
    await discardOutput(tx, older.id);
    await note(transaction, older, 'runCancelled', `was cancelled: ${cancellation.reason}`);
  }
}

function note({ tx, now }: Transaction, job: Job, type: string, what: string): Promise<void> {
  return noteOnCycle(tx, job.period, { at: now, type, actor: null, summary: `${nameOfJob(job)}, ${what}` });
}
