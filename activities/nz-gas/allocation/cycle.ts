import { max } from 'date-fns/max';
import { deadlinesOf } from '../../../db/core/cases/deadlines.ts';
import { isCaseOpen } from '../../../db/core/cases/health.ts';
import { saveCase } from '../../../db/core/cases/save.ts';
import { requestWakeups } from '../../../db/core/inbox/relay.ts';
import { undecidedMessages } from '../../../db/core/inbox/undecided.ts';
import { findCycle, firstAnnualFactorAt, saveCycle } from '../../../db/nz-gas/allocation/cycles.ts';
import { addIncidents } from '../../../db/nz-gas/allocation/incidents.ts';
import { jobsOf } from '../../../db/nz-gas/allocation/jobs.ts';
import { lodgedFor } from '../../../db/nz-gas/allocation/submissions.ts';
import { tradingInRegister } from '../../../db/nz-gas/registry/trading.ts';
import { deadlineEntries } from '../../../rules/core/cases/timeline.ts';
import { spanOf } from '../../../rules/core/time/months.ts';
import { newCycle, timetableStart } from '../../../rules/nz-gas/allocation/cycle/due.ts';
import { incidentsOnTimeline } from '../../../rules/nz-gas/allocation/cycle/incidents.ts';
import {
  caseOfCycle,
  flagLate,
  meritsCycle,
  reviewDeadlines,
} from '../../../rules/nz-gas/allocation/cycle/review.ts';
import { settingOf } from '../../../rules/nz-gas/allocation/setting.ts';
import { decideSubmission } from '../../../rules/nz-gas/allocation/submissions/decide.ts';
import type { Case, TimelineEntry } from '../../../schemas/core/cases/case.ts';
import type { Received } from '../../../schemas/core/messages.ts';
import type { Month } from '../../../schemas/core/time.ts';
import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import { type Cycle, caseIdOf } from '../../../schemas/nz-gas/allocation/cycle.ts';
import { type CycleStage, isStage } from '../../../schemas/nz-gas/allocation/job.ts';
import type { Submission } from '../../../schemas/nz-gas/allocation/submissions.ts';
import type { DutyType } from '../../../schemas/nz-gas/allocation/timetable.ts';
import type { Transaction } from '../../core/transaction.ts';
import { acceptedIn } from './accepted.ts';
import { recordDecision } from './submissions.ts';

export interface Visit {
  /** Leave the messages after this one for their own turn. */
  throughId?: number;
  /** Flag those who had not met a duty by a time. */
  late?: { duty: DutyType; by: Date };
  /** Ask the ICP register again who trades where. */
  refresh?: boolean;
  note?: Pick<TimelineEntry, 'type' | 'actor' | 'summary'>;
}

/** Opens a month's cycle if it is new, decides its waiting submissions, and brings its case up to date. */
export async function attendCycle(
  transaction: Transaction,
  period: Month,
  { throughId, late, refresh, note }: Visit,
): Promise<Case<CycleStage>> {
  const { tx, store, now } = transaction;
  const known = await findCycle(tx, period);
  let cycle = known ?? (await opened(transaction, period));
  let setting = settingOf(store.refData, period, cycle.registerTrading);
  let registerIsFresh = false;
  async function askRegister(): Promise<void> {
    cycle = { ...cycle, registerTrading: await tradingInRegister(tx, spanOf(period)) };
    setting = settingOf(store.refData, period, cycle.registerTrading);
    registerIsFresh = true;
  }
  if (!known || refresh || late?.duty.endsWith('Submission')) await askRegister();

  const entries: TimelineEntry[] = [];
  const accepted = acceptedIn(tx, period);
  const waiting = await undecidedMessages(tx, { kind: NZ_ALLOCATION, subject: period }, throughId);
  for (const message of waiting as Received<string, Submission>[]) {
    let decision = decideSubmission(setting, message);
    if (decision.doubtsTrading && !registerIsFresh) {
      await askRegister();
      decision = decideSubmission(setting, message);
    }
    entries.push(...(await recordDecision(transaction, setting, accepted, message, decision)));
  }

  const runs = (await jobsOf(tx, period)).filter(({ task }) => isStage(task));
  const lodged = await lodgedFor(tx, period);
  const delivered = await accepted.load(lodged.filter(({ type }) => type === 'GAS030'));
  const facts = { cycle, setting, runs, lodged, delivered, sandbox: store.sandbox };
  const before = await deadlinesOf(tx, caseIdOf(period));
  const reviewed = reviewDeadlines(facts, before, now);
  const after = caseOfCycle(facts, late ? flagLate(facts, reviewed, late.duty, late.by) : reviewed);
  if (!known && !refresh && !meritsCycle(facts)) return { ...after, open: false };

  entries.push(
    ...(note ? [{ ...note, at: now, messageId: null }] : []),
    ...deadlineEntries(before, after.deadlines, now),
  );
  await saveCycle(tx, { ...cycle, reviewedAt: max([cycle.reviewedAt, now]) });
  await saveCase(tx, { after, deadlinesBefore: before, entries, at: now });
  await addIncidents(tx, incidentsOnTimeline(period, entries));
  return after;
}

/** For work done outside the cycle's workflow, which keeps the same times whatever happens, until the case opens or closes. */
export async function visitCycle(transaction: Transaction, period: Month, visit: Visit): Promise<void> {
  const wasOpen = await isCaseOpen(transaction.tx, caseIdOf(period));
  const { open } = await attendCycle(transaction, period, visit);
  if (open !== wasOpen) await requestWakeups(transaction.tx, [{ kind: NZ_ALLOCATION, subject: period }]);
}

async function opened({ tx, store: { refData }, now }: Transaction, period: Month): Promise<Cycle> {
  const start = timetableStart(refData, await firstAnnualFactorAt(tx));
  return { ...newCycle(refData, period, start, now), registerTrading: [] };
}
