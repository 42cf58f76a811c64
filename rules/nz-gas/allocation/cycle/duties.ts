import { max } from 'date-fns/max';
import { min } from 'date-fns/min';
import {
  AGENT,
  TIMETABLED_STAGES,
  type TimetabledStage,
} from '../../../../schemas/nz-gas/allocation/codes.ts';
import type { Cycle, Lodged } from '../../../../schemas/nz-gas/allocation/cycle.ts';
import type { Job } from '../../../../schemas/nz-gas/allocation/job.ts';
import { CONSUMPTION_TYPES } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { DUTIES, type DutyType } from '../../../../schemas/nz-gas/allocation/timetable.ts';
import { distinct, groupBy, sortedGroups } from '../../../core/lists.ts';
import { addMonths } from '../../../core/time/months.ts';
import { isNewcomer } from '../newcomers.ts';
import { allocatedGates, retailersAt, type Setting } from '../setting.ts';
import { type Delivered, injectionOwed, type Owed } from './injection-owed.ts';
import { runStartOf, startOfMonth, timeOf } from './timetable.ts';

/** What the record holds of one month. */
export interface CycleFacts {
  cycle: Cycle;
  setting: Setting;
  /** In order of receipt. */
  lodged: Lodged[];
  /** What each GAS030 among them gave, in order of receipt. */
  delivered: Delivered[];
  /** Oldest first. */
  runs: Job[];
  sandbox: boolean;
}

/** Something that a party owes for a month. */
interface Duty {
  type: DutyType;
  owedBy: string;
  /** When it was done, or when a later allocation went ahead without it. */
  endedAt: Date | undefined;
}

export function dutiesOf(facts: CycleFacts): Duty[] {
  const { setting, lodged } = facts;
  const returns = (type: DutyType, file: Lodged['type'], retailers: string[]): Duty[] =>
    distinct(retailers)
      .sort()
      .map((owedBy) => {
        const sent = lodged.find((each) => each.type === file && each.retailer === owedBy);
        return { type, owedBy, endedAt: sent?.receivedAt ?? overtakenAt(facts, type, 'final') };
      });
  const trading = [...setting.trading.values()].flat().map(({ retailer }) => retailer);
  const withReadings = lodged.flatMap(({ retailer, hasNonTou }) => (retailer && hasNonTou ? [retailer] : []));
  const consumption = consumptionOwed(facts);
  const injection = injectionOwed(setting, facts.delivered);
  let submitted: Submitted | undefined;
  return [
    ...TIMETABLED_STAGES.flatMap((stage) => {
      const owed = consumption.filter(({ newcomer }) => stage !== 'initial' || !newcomer);
      submitted = submittedAt(facts, stage, [...owed, ...injection], submitted);
      return [...submissionDuties(facts, stage, submitted), allocationDuty(facts, stage)];
    }),
    ...returns('readingFrequency', 'GAS080', withReadings),
    ...returns('asBilled', 'GAS070', trading),
  ];
}

/** A sandbox's clock jumps, so there a timetabled run counts as done when it was due, unless it was held. */
export const isExcused = ({ sandbox }: CycleFacts, run: Job): boolean =>
  sandbox && run.requestedBy === null && !run.heldAt;

function allocationDuty(facts: CycleFacts, stage: TimetabledStage): Duty {
  const { refData, period } = facts.setting;
  const type = `${stage}Allocation` as const;
  const run = facts.runs.find(({ task, status }) => task === stage && status === 'published');
  const publishedAt = run && isExcused(facts, run) ? runStartOf(refData, period, stage) : run?.endedAt;
  return { type, owedBy: AGENT, endedAt: publishedAt ?? overtakenAt(facts, type, stage) };
}

/** By party. */
type Submitted = Map<string, Date | undefined>;

function submissionDuties(facts: CycleFacts, stage: TimetabledStage, submitted: Submitted): Duty[] {
  const type = `${stage}Submission` as const;
  const overtaken = overtakenAt(facts, type, stage);
  return [...submitted].map(([owedBy, doneAt]) => ({
    type,
    owedBy,
    endedAt: doneAt ?? overtaken,
  }));
}

/** A retailer owes a file for each allocated gate where it trades on any day. */
function consumptionOwed({ setting, lodged }: CycleFacts): (Owed & { newcomer: boolean })[] {
  const received = groupBy(
    lodged
      .filter(({ type }) => CONSUMPTION_TYPES.includes(type))
      .flatMap(({ retailer, gasGates, receivedAt }) =>
        gasGates
          .flatMap((code) => setting.allocatedAt.get(code) ?? [])
          .map((code) => ({ key: `${retailer} ${code}`, receivedAt })),
      ),
    ({ key }) => key,
  );
  return allocatedGates(setting).flatMap(({ code }) =>
    retailersAt(setting, code).map((owedBy) => ({
      owedBy,
      newcomer: isNewcomer(setting, owedBy, code),
      sentAt: received.get(`${owedBy} ${code}`)?.map(({ receivedAt }) => receivedAt) ?? [],
    })),
  );
}

/**
 * For each party that owes a stage, when its files had covered each of its gates. Those that met
 * the stage before, however late, do not count again, unless they came in this stage's own month.
 */
function submittedAt(
  facts: CycleFacts,
  stage: TimetabledStage,
  owed: Owed[],
  metBefore: Submitted | undefined,
): Submitted {
  const { setting } = facts;
  const before = TIMETABLED_STAGES[TIMETABLED_STAGES.indexOf(stage) - 1];
  const opened = before && windowOpening(facts, before);
  const ownMonth = startOfMonth(addMonths(setting.period, DUTIES[`${stage}Submission`].monthsLater));
  return new Map(
    sortedGroups(owed, ({ owedBy }) => [owedBy]).map((parts) => {
      const spent = metBefore?.get(parts[0].owedBy);
      const counts = (at: Date): boolean =>
        (!opened || at > opened) && (!spent || at > spent || at >= ownMonth);
      const times = parts.flatMap(({ sentAt }) => sentAt.find(counts) ?? []);
      return [parts[0].owedBy, times.length === parts.length ? max(times) : undefined];
    }),
  );
}

/** Submissions count for a stage once the stage before has taken its inputs, and its own deadline has passed. */
function windowOpening({ setting: { refData, period }, runs }: CycleFacts, before: TimetabledStage): Date {
  const taken = runs.find(({ task, status }) => task === before && status === 'published')?.frozenAt;
  const due = timeOf(refData, period, DUTIES[`${before}Submission`]);
  return min([runStartOf(refData, period, before), ...(taken && taken > due ? [taken] : [])]);
}

/** When, after a duty fell due, the stage or a later one was published. */
function overtakenAt(
  { setting, runs }: CycleFacts,
  type: DutyType,
  stage: TimetabledStage,
): Date | undefined {
  const dueAt = timeOf(setting.refData, setting.period, DUTIES[type]);
  const later: string[] = TIMETABLED_STAGES.slice(TIMETABLED_STAGES.indexOf(stage));
  const published = runs.filter(({ task, status }) => status === 'published' && later.includes(task));
  return published.find(({ endedAt }) => endedAt && endedAt >= dueAt)?.endedAt ?? undefined;
}
