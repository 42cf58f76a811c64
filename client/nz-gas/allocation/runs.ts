import { monthOf } from '../../../rules/core/time/dates.ts';
import { timetableOf } from '../../../rules/nz-gas/allocation/cycle/timetable.ts';
import type { Download } from '../../../schemas/core/files.ts';
import type { Page } from '../../../schemas/core/paging.ts';
import type { RunView as AnyRunView } from '../../../schemas/core/runs/api.ts';
import type {
  ReportRequest,
  RunQuery,
  RunRequest,
  RunView,
  TimetableEntry,
  Triggered,
} from '../../../schemas/nz-gas/allocation/api.ts';
import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import { trigger } from '../../core/runs/actions.ts';
import * as runs from '../../core/runs/index.ts';
import { inNz, type Session } from '../session.ts';
import { allocating, allocationRun } from './access.ts';

// The core's runs, kept to the allocation's and given in the form of its own routes.

function inOwnForm<View extends AnyRunView>(view: View) {
  const { kind: _kind, market: _market, title: _title, allowed: _allowed, options, stage, ...rest } = view;
  return { ...rest, stage: stage ?? '', replaces: options.replaces ?? null };
}

export async function triggerRun(session: Session, request: RunRequest): Promise<Triggered> {
  const { period, stage: task, replaces, rerun, hold } = request;
  const asked = { period, task, options: { replaces }, reason: rerun ?? null };
  return inOwnForm(await trigger(allocating(session), asked, hold));
}

export async function triggerReport(session: Session, request: ReportRequest): Promise<Triggered> {
  const { period, code: task, rerun } = request;
  return inOwnForm(await trigger(allocating(session), { period, task, options: {}, reason: rerun ?? null }));
}

export async function listRuns(session: Session, query: RunQuery): Promise<Page<RunView>> {
  const page = await runs.listRuns(inNz(session), { ...query, kind: NZ_ALLOCATION });
  return { ...page, items: page.items.map(inOwnForm) };
}

export const getRun = (session: Session, id: number): Promise<RunView> =>
  runs.getRun(session, allocationRun(id)).then(inOwnForm);

export const holdRun = (session: Session, id: number, reason: string): Promise<RunView> =>
  runs.holdRun(session, allocationRun(id), reason).then(inOwnForm);

export const approveRun = (session: Session, id: number, reason: string): Promise<RunView> =>
  runs.approveRun(session, allocationRun(id), reason).then(inOwnForm);

export const cancelRun = (session: Session, id: number, reason: string): Promise<RunView> =>
  runs.cancelRun(session, allocationRun(id), reason).then(inOwnForm);

export const retryRun = (session: Session, id: number, why?: string): Promise<Triggered> =>
  runs.retryRun(session, allocationRun(id), why).then(inOwnForm);

export const exportRun = (session: Session, id: number): Promise<Download> =>
  runs.exportRun(session, allocationRun(id));

export function getTimetable(session: Session, month?: string): TimetableEntry[] {
  const { store, today } = inNz(session);
  return timetableOf(store.refData, month ?? monthOf(today));
}
