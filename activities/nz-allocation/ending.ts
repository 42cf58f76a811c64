import { compress } from '../../db/mailbox/documents.ts';
import { sendMail } from '../../db/mailbox/mail.ts';
import { deleteIncidentsFoundBy, takeUnreportedIncidents } from '../../db/nz-allocation/incidents.ts';
import { findJob, frozenJob, updateJob } from '../../db/nz-allocation/jobs.ts';
import { deleteReports, reportsOfJob, saveReports } from '../../db/nz-allocation/reports.ts';
import { deleteResults } from '../../db/nz-allocation/results.ts';
import { incidentReport } from '../../rules/nz-allocation/reports/compliance.ts';
import type { Fault } from '../../schemas/faults.ts';
import { WEBSITE } from '../../schemas/nz-allocation/codes.ts';
import { isStage } from '../../schemas/nz-allocation/job.ts';
import type { Sitting } from '../on-subject.ts';
import { visitCycle } from './cycle.ts';

/** Makes a job's results and reports visible, and posts the reports, all in one transaction. */
export async function publish(sitting: Sitting, id: number): Promise<void> {
  const { tx, store, now } = sitting;
  const job = await frozenJob(tx, id);
  if (job?.status !== 'running') return;
  const { task, period } = job;
  await updateJob(tx, id, { status: 'published', step: 'done', endedAt: now });
  if (isStage(task)) {
    const summary = `Run ${id}, the ${task} allocation, was published`;
    await visitCycle(sitting, period, { note: { type: 'runPublished', actor: null, summary } });
  }

  // Written last, so that it can tell of this very run being late.
  const incidents = await takeUnreportedIncidents(tx, id);
  if (incidents.length > 0) {
    const report = incidentReport(
      { period, at: new Date(job.inputs.reportedAt), market: store.market },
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

/** Ends a job with nothing published, and removes whatever it had written. */
export async function endInFailure(sitting: Sitting, id: number, faults: Fault[]): Promise<void> {
  const { tx, now } = sitting;
  const job = await findJob(tx, id);
  if (job?.status !== 'running') return;
  const { task, period } = job;
  await updateJob(tx, id, { status: 'failed', endedAt: now, faults });
  for (const remove of [deleteReports, deleteResults, deleteIncidentsFoundBy]) await remove(tx, id);
  if (!isStage(task)) return;
  const note = { type: 'runFailed', actor: null, summary: `Run ${id}, the ${task} allocation, failed` };
  await visitCycle(sitting, period, {
    note,
    late: task === 'special' ? undefined : { duty: `${task}Allocation`, by: now },
  });
}
