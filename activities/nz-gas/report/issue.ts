import { Context } from '@temporalio/activity';
import { withoutParameters } from '../../../db/core/connection.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { noteAttempt, noteFault, pendingIssues } from '../../../db/nz-gas/report/attempts.ts';
import { compressRows, insertReport } from '../../../db/nz-gas/report/documents.ts';
import { type Issue, takeIssue } from '../../../db/nz-gas/report/issues.ts';
import { recordsIn } from '../../../db/nz-gas/report/records.ts';
import { requestedDelivery, scheduledDelivery } from '../../../rules/nz-gas/report/delivery.ts';
import { envelopeOf, writeReport } from '../../../rules/nz-gas/report/write.ts';
import { cut } from '../../../schemas/core/text.ts';
import { REGISTRY_REPORTS } from '../../../schemas/nz-gas/report/reports.ts';
import { withHeartbeat } from '../../core/heartbeat.ts';
import type { Dependencies, Transaction } from '../../core/transaction.ts';
import { withStore } from '../../core/transaction.ts';

const MOST_MINUTES = 30;
const LONGEST_FAULT = 500;

/** One that fails or runs too long does not hold up the rest, and the next attempt finds only it still open. */
export function issueReports(dependencies: Dependencies, ids: number[]): Promise<void> {
  const { db } = dependencies;
  const { cancellationSignal } = Context.current();
  const failures: unknown[] = [];

  async function attempt(id: number): Promise<void> {
    await noteAttempt(db, id, (await withStore(dependencies)).now);
    const timeUp = AbortSignal.timeout(MOST_MINUTES * 60_000);
    try {
      await issueReport(dependencies, id, AbortSignal.any([cancellationSignal, timeUp]));
    } catch (error) {
      cancellationSignal.throwIfAborted();
      // One that ran out of time waits for the next hour, since trying it again now would hold up the rest.
      if (timeUp.aborted) return noteFault(db, id, `It took over ${MOST_MINUTES} minutes`);
      failures.push(error);
      const cause = withoutParameters(error);
      await noteFault(db, id, cut(cause instanceof Error ? cause.message : String(cause), LONGEST_FAULT));
    }
  }

  return withHeartbeat(async () => {
    for (const { id } of await pendingIssues(db)) {
      cancellationSignal.throwIfAborted();
      if (ids.includes(id)) await attempt(id);
    }
    if (failures.length > 0) throw failures[0];
  });
}

/** The issue is closed in the transaction that sends it, so it is sent once or not yet. */
function issueReport(dependencies: Dependencies, id: number, signal: AbortSignal): Promise<void> {
  return dependencies.db.transaction(
    async (tx) => {
      const transaction = await withStore(dependencies, tx);
      const issue = await takeIssue(tx, id, transaction.now);
      if (issue) await send(transaction, issue, signal);
    },
    { isolationLevel: 'repeatable read' },
  );
}

async function send(
  { tx, store: { refData }, now }: Transaction,
  issue: Issue,
  signal: AbortSignal,
): Promise<void> {
  const { report: name, period, request, userReference } = issue;
  const { criteria, recipients } = request
    ? requestedDelivery(request, refData)
    : scheduledDelivery(name, period ?? '', refData, now);
  const { alike, unlessEmpty } = REGISTRY_REPORTS[name].schedule ?? {};
  const order = { name, criteria, userReference };
  const records = await recordsIn(tx);
  let written: { rows: Buffer; count: number } | undefined;
  for (const setting of recipients) {
    if (!written || !alike) {
      const { body, rowCount } = writeReport(order, 'csv', { ...setting, records });
      written = { rows: await compressRows(body, signal), count: rowCount() };
    }
    if (unlessEmpty && written.count === 0) continue;
    const { header, ...envelope } = envelopeOf(order, setting.caller.code, written.count, now);
    const documentId = await insertReport(tx, header, written.rows);
    await sendMail(tx, [{ ...envelope, documentId, messageId: request?.id ?? null }]);
  }
}
