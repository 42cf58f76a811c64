import { describeFindings } from '../../../rules/core/runs/lifecycle.ts';
import { describeDay } from '../../../rules/nz-gas/allocation/explanation-text.ts';
import type { Decision } from '../../../schemas/core/runs/lifecycle.ts';
import type { Comparison, RunView, StageHold } from '../../../schemas/nz-gas/allocation/api.ts';
import type { Explanation } from '../../../schemas/nz-gas/allocation/explanation.ts';
import { isStage } from '../../../schemas/nz-gas/allocation/job.ts';
import { describeFault } from '../../core/failure.ts';
import { table } from '../../core/table.ts';

export function describeRuns(runs: RunView[]): string {
  if (runs.length === 0) return 'No runs.';
  const rows = runs.map((run) => [
    run.id,
    run.period,
    run.stage,
    run.status === 'running' ? describeProgress(run) : run.status,
    run.requestedBy ?? 'timetable',
    run.endedAt?.slice(0, 19) ?? '',
    String(run.findings.length),
    run.cancellation?.reason ??
      run.errors[0]?.message ??
      (run.status === 'held' ? run.hold?.reason : run.rerun) ??
      '',
  ]);
  return table([
    ['RUN', 'PERIOD', 'STAGE', 'STATUS', 'ASKED BY', 'ENDED (UTC)', 'FINDINGS', 'NOTE'],
    ...rows,
  ]);
}

export function describeRun(run: RunView): string {
  return [describeStatus(run), ...detailsOf(run)].join('\n');
}

export function describeStatus({ id, period, stage, status }: RunView): string {
  const what = isStage(stage) ? `the ${stage} allocation` : `report ${stage}`;
  return `Run ${id}, ${what} of ${period}, is ${status}.`;
}

/** Lines that say why a run failed or is held, what was decided, and what it found. */
export function detailsOf(run: RunView): string[] {
  const { id, status } = run;
  const decided = (label: string, decision: Decision | null): string[] =>
    decision ? [`${label} by ${decision.by ?? 'Linepack'}: ${decision.reason}`] : [];
  return [
    ...run.errors.map(describeFault),
    ...decided('Held', run.hold),
    ...decided('Approved', run.approval),
    ...decided('Cancelled', run.cancellation),
    ...describeFindings(run.findings),
    ...(status === 'held' ? [`To publish it: linepack allocation approve ${id} --reason TEXT`] : []),
  ];
}

export function describeHolds(holds: StageHold[]): string {
  if (holds.length === 0) return 'No stage is held.';
  const rows = holds.map(({ period, stage, by, reason }) => [period, stage, by ?? '', reason]);
  return table([['PERIOD', 'STAGE', 'HELD BY', 'REASON'], ...rows]);
}

export function describeProgress({ progress: { step, done, total } }: RunView): string {
  return total > 0 ? `${step}, ${done} of ${total}` : step;
}

export function describeExplanation(explanation: Explanation): string {
  const { retailer, gasGate, day, run, allocated, published } = explanation;
  const title = `${retailer} at ${gasGate} on ${day}, run ${run}: ${published} GJ${allocated === published ? '' : ` (${allocated} GJ by this release)`}`;
  return [title, ...describeDay(explanation).map((lines) => lines.join('\n'))].join('\n\n');
}

export function describeComparison({ before, after, items, retailers }: Comparison): string {
  const changed = [...items, ...retailers.map((total) => ({ ...total, gasGate: 'All gates' }))].filter(
    ({ before: was, after: is }) => was !== is,
  );
  const title = `From run ${before.id} (${before.period} ${before.stage}) to run ${after.id} (${after.period} ${after.stage})`;
  if (changed.length === 0) return `${title}, no retailer’s month at any gate has changed.`;
  const rows = changed.map((row) => [
    row.gasGate,
    row.retailer,
    row.before,
    row.after,
    row.change,
    row.percent ?? '',
  ]);
  return `${title}\n\n${table([['GATE', 'RETAILER', 'BEFORE GJ', 'AFTER GJ', 'CHANGE', '%'], ...rows])}`;
}
