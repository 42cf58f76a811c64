import type { Case } from '../../../../schemas/core/cases/case.ts';
import type { Deadline } from '../../../../schemas/core/cases/deadline.ts';
import { OPERATOR } from '../../../../schemas/core/participants.ts';
import {
  AGENT,
  NZ_ALLOCATION,
  TIMETABLED_STAGES,
  type TimetabledStage,
} from '../../../../schemas/nz-gas/allocation/codes.ts';
import { caseIdOf } from '../../../../schemas/nz-gas/allocation/cycle.ts';
import { type CycleStage, isStage } from '../../../../schemas/nz-gas/allocation/job.ts';
import { ALLOCATION_RUNS } from '../../../../schemas/nz-gas/allocation/runs.ts';
import { DUTIES, type DutyType } from '../../../../schemas/nz-gas/allocation/timetable.ts';
import { NZ_GAS } from '../../../../schemas/nz-gas/market.ts';
import {
  breachIfDue,
  endDeadline,
  isOwed,
  isTicking,
  startDeadline,
  withDeadlines,
} from '../../../core/cases/deadlines.ts';
import { distinct } from '../../../core/lists.ts';
import { nameOfRun } from '../../../core/runs/calculations.ts';
import { isUnfinished } from '../../../core/runs/lifecycle.ts';
import { isOpenFailure } from '../../../core/runs/succession.ts';
import { wasCancelledAfter } from './due.ts';
import { type CycleFacts, dutiesOf, isExcused } from './duties.ts';
import { runStartOf, termOf, timeOf } from './timetable.ts';

/**
 * Brings a month's deadlines into line with the record: sets one for each new duty, ends those that
 * are done, and drops those of a party that turns out not to trade. No party is given a deadline
 * that had passed before Linepack knew of its duty.
 */
export function reviewDeadlines(facts: CycleFacts, deadlines: Deadline[], now: Date): Deadline[] {
  const { refData, period } = facts.setting;
  const keyOf = ({ type, owedBy }: Pick<Deadline, 'type' | 'owedBy'>): string => `${type} ${owedBy}`;
  const duties = new Map(dutiesOf(facts).map((duty) => [keyOf(duty), duty]));
  const known = new Set(deadlines.filter(({ status }) => status !== 'dropped').map(keyOf));
  const added = [...duties.values()]
    .filter((duty) => !known.has(keyOf(duty)) && isTimetabled(facts, duty.type, facts.cycle.reviewedAt))
    .map(({ type, owedBy }) =>
      startDeadline({ type, owedBy, threshold: null, term: termOf(period, DUTIES[type]) }, refData),
    );

  const reviewed = withDeadlines(deadlines, ...added).map((deadline) => {
    if (!isOwed(deadline)) return deadline;
    const duty = duties.get(keyOf(deadline));
    if (duty) return duty.endedAt ? endDeadline(deadline, duty.endedAt, 'met', refData) : deadline;
    return endDeadline(deadline, now, 'dropped', refData);
  });
  // In a sandbox the timer passes over a timetabled run that is under way, which may then be held or cancelled.
  return facts.runs
    .filter(
      ({ requestedBy, status }) => requestedBy === null && (status === 'held' || status === 'cancelled'),
    )
    .reduce((all, { task }) => flagLate(facts, all, `${task as TimetabledStage}Allocation`, now), reviewed);
}

/** Records the breach of each deadline of one type that has passed. */
export function flagLate(facts: CycleFacts, deadlines: Deadline[], type: DutyType, now: Date): Deadline[] {
  const underWay = facts.runs.some(
    (run) => `${run.task}Allocation` === type && run.status === 'running' && isExcused(facts, run),
  );
  return deadlines.map((each) => (each.type === type && !underWay ? breachIfDue(each, now) : each));
}

/** A month's cycle as the case views show it. */
export function caseOfCycle(facts: CycleFacts, deadlines: Deadline[]): Case<CycleStage> {
  const { runs, setting } = facts;
  const { refData, period } = setting;
  const owed = deadlines.filter(isOwed);
  const next = TIMETABLED_STAGES.find((stage) => owed.some(({ type }) => type === `${stage}Allocation`));
  const running = runs
    .filter(isUnfinished)
    .map(({ task }) => task)
    .find(isStage);
  const open = Boolean(next || running || deadlines.some(isTicking));
  const stall = open ? stallOf(facts, next) : null;
  const soonest = Math.min(...deadlines.filter(isTicking).map(({ dueAt }) => dueAt.getTime()));
  const awaited = owed.filter(({ status, dueAt }) => status === 'breached' || dueAt.getTime() === soonest);
  const published = TIMETABLED_STAGES.map((stage) => {
    const run = runs.findLast(({ task, status }) => task === stage && status === 'published');
    return [`${stage}Run`, run ? String(run.id) : null];
  });
  const moments = [
    ...Object.entries(DUTIES).map(([type, slot]) => ({ type, dueAt: timeOf(refData, period, slot) })),
    ...TIMETABLED_STAGES.map((stage) => ({ type: `${stage}Run`, dueAt: runStartOf(refData, period, stage) })),
  ];

  return {
    id: caseIdOf(period),
    market: NZ_GAS,
    kind: NZ_ALLOCATION,
    subject: period,
    stage: running ?? next ?? (open ? 'final' : 'closed'),
    open,
    parties: { allocationAgent: AGENT },
    members: distinct(deadlines.map(({ owedBy }) => owedBy)).filter((code) => code !== AGENT),
    waitingOn: stall ? [OPERATOR] : open ? distinct(awaited.map(({ owedBy }) => owedBy)) : [],
    stall,
    facts: Object.fromEntries(published),
    deadlines,
    appointments: [
      ...moments.filter(({ dueAt }) => dueAt > facts.cycle.owedFrom),
      ...reopenedTimers(facts, deadlines),
    ],
  };
}

/** What the operator must do about the month's runs, if anything. `next` is the first stage still owed. */
function stallOf({ runs, setting }: CycleFacts, next: TimetabledStage | undefined): string | null {
  const held = runs.findLast(({ status }) => status === 'held');
  if (held) return `${nameOfRun(ALLOCATION_RUNS, held)}, is held. Nothing is published until it is approved.`;
  const lastTry = runs.findLast(({ task }) => task === next);
  const failed =
    lastTry?.status === 'failed'
      ? lastTry
      : runs.findLast((run) => isOpenFailure(ALLOCATION_RUNS, run, runs));
  if (failed)
    return `The ${failed.task} allocation failed. Run ${failed.id} says why; once that is mended, retry it.`;
  if (!next || lastTry?.status !== 'cancelled') return null;
  const timetableIsDone =
    lastTry.requestedBy === null ||
    wasCancelledAfter(lastTry, runStartOf(setting.refData, setting.period, next));
  return timetableIsDone
    ? `${nameOfRun(ALLOCATION_RUNS, lastTry)}, was cancelled. The stage is still owed: run it again.`
    : null;
}

/** The timers of deadlines that run again since their breach was lifted, bar any that would flag nothing. */
function reopenedTimers(facts: CycleFacts, deadlines: Deadline[]): Pick<Deadline, 'type' | 'dueAt'>[] {
  return deadlines
    .filter((each) => each.liftedAt && flagLate(facts, [each], each.type as DutyType, each.dueAt)[0] !== each)
    .map(({ type, dueAt }) => ({ type: `${type}Again`, dueAt }));
}

function isTimetabled({ setting: { refData, period } }: CycleFacts, type: DutyType, after: Date): boolean {
  const stage = TIMETABLED_STAGES.find((each) => type === `${each}Allocation`);
  return (stage ? runStartOf(refData, period, stage) : timeOf(refData, period, DUTIES[type])) > after;
}

/** A mistyped month must not set the timetable running, so a month from before its start needs injection first. */
export function meritsCycle(facts: CycleFacts): boolean {
  const { cycle, lodged } = facts;
  const isOwn = isTimetabled(facts, 'initialAllocation', cycle.owedFrom);
  return lodged.some(({ type }) => isOwn || type === 'GAS030');
}
