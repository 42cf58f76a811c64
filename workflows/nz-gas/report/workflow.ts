import { condition, proxyLocalActivities, setHandler } from '@temporalio/workflow';
import type { NzReportActivities } from '../../../activities/nz-gas/report/types.ts';
import { RECORD_KEEPING } from '../../core/cases/record-keeping.ts';
import { handOver, wake } from '../../core/definitions.ts';
import { issueAll } from './issuing.ts';

const { findDueReports, acceptReportRequests } = proxyLocalActivities<NzReportActivities>(RECORD_KEEPING);

/** What the Schedule starts. A Schedule knows nothing of business days, so it asks every hour what is due. */
export async function nzReportTimetable(): Promise<void> {
  const waiting = new Set<number>();
  let looked = false;
  async function look(): Promise<void> {
    looked = true;
    for (const id of await findDueReports()) waiting.add(id);
  }
  setHandler(wake, look);
  if (!looked) await look();
  await issueAll(waiting);
}

/** Answers one participant's requests by file. Each is accepted at once, and its report follows. */
export async function nzReportRequests(sender: string): Promise<void> {
  const waiting = new Set<number>();
  let asked = false;
  setHandler(handOver, async (messageId) => {
    asked = true;
    for (const id of await acceptReportRequests(sender, messageId)) waiting.add(id);
  });
  // It is only ever started along with a message.
  await condition(() => asked);
  await issueAll(waiting);
}
