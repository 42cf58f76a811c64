import { recordVerdict } from '../../../db/core/inbox/messages.ts';
import { undecidedMessages } from '../../../db/core/inbox/undecided.ts';
import { registerIsEmpty } from '../../../db/nz-gas/report/histories.ts';
import { addIssues, latestPeriods, openIssues } from '../../../db/nz-gas/report/issues.ts';
import type { ReportRequest } from '../../../rules/nz-gas/report/read-file.ts';
import { checkRequest } from '../../../rules/nz-gas/report/request.ts';
import { settingOf } from '../../../rules/nz-gas/report/run.ts';
import { dueIssues } from '../../../rules/nz-gas/report/timetable.ts';
import { NZ_REPORT, REPORT_TIMETABLE } from '../../../schemas/nz-gas/report/kind.ts';
import type { WithFailures } from '../../core/failures/hooks.ts';
import { type Dependencies, inLockedTransaction, type Transaction } from '../../core/transaction.ts';
import { issueReports } from './issue.ts';
import type { NzReportActivities } from './types.ts';

export function nzReportActivities(dependencies: Dependencies): WithFailures<NzReportActivities> {
  return {
    failures: { kinds: [NZ_REPORT], decide: 'acceptReportRequests', ignore: ['issueReports'] },

    findDueReports: () => inLockedTransaction(dependencies, REPORT_TIMETABLE.kind, findDue),
    acceptReportRequests: (sender, messageId) =>
      inLockedTransaction(dependencies, `${NZ_REPORT} ${sender}`, (transaction) =>
        accept(transaction, sender, messageId),
      ),
    issueReports: (ids) => issueReports(dependencies, ids),
  };
}

async function findDue({ tx, store, now }: Transaction): Promise<number[]> {
  // The demo market's history is played on a clock set back, and needs no reports.
  const asOf = store.pendingDemo ? new Date(store.pendingDemo.opensAt) : now;
  const due = dueIssues(await latestPeriods(tx), store, asOf);
  // An operator that only allocates, or only serves Australia, keeps no register to report on.
  const idle = due.length > 0 && (await registerIsEmpty(tx));
  await addIssues(
    tx,
    due.map(({ report, period, backNumber }) => ({
      report,
      period,
      closedAt: backNumber || idle ? now : null,
    })),
  );
  return openIssues(tx);
}

async function accept({ tx, store, now }: Transaction, sender: string, throughId: number): Promise<number[]> {
  const waiting = await undecidedMessages(tx, { kind: NZ_REPORT, subject: sender }, throughId);
  for (const { id, body, receivedAt } of waiting) {
    const { report, criteria } = body as ReportRequest;
    const checked = checkRequest(report, criteria, settingOf(store.refData, sender, receivedAt));
    await recordVerdict(tx, id, { faults: checked.ok ? [] : checked.faults }, now);
    if (checked.ok) await addIssues(tx, [{ report, messageId: id }]);
  }
  return openIssues(tx, sender);
}
