import { max } from 'date-fns/max';
import { min } from 'date-fns/min';
import { AGENT, TIMETABLED_STAGES, type TimetabledStage } from '../../../schemas/nz-allocation/codes.ts';
import type { Cycle, Lodged } from '../../../schemas/nz-allocation/cycle.ts';
import type { Job } from '../../../schemas/nz-allocation/job.ts';
import { CONSUMPTION_TYPES } from '../../../schemas/nz-allocation/submissions.ts';
import { DUTIES, type DutyType } from '../../../schemas/nz-allocation/timetable.ts';
import { distinct, groupBy, sortedGroups } from '../../lists.ts';
import { addMonths } from '../../time/months.ts';
import { isNewcomer } from '../newcomers.ts';
import { allocatedGates, retailersAt, type Setting } from '../setting.ts';
import { runStartOf, startOfMonth, timeOf } from './timetable.ts';

/** What the record holds of one month. */
export interface CycleFacts {
  cycle: Cycle;
  setting: Setting;
  /** In order of receipt. */
  lodged: Lodged[];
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
  const received = receivedAtGates(facts);
  let submitted: Submitted | undefined;
  return [
    ...TIMETABLED_STAGES.flatMap((stage) => {
      submitted = submittedAt(facts, stage, received, submitted);
      return [...submissionDuties(facts, stage, submitted), allocationDuty(facts, stage)];
    }),
    ...returns('readingFrequency', 'GAS080', withReadings),
    ...returns('asBilled', 'GAS070', trading),
  ];
}

/** A sandbox's clock jumps, which is no fault of the agent's: a timetabled run counts as done when it was due. */
export const isExcused = ({ sandbox }: CycleFacts, run: Job): boolean => sandbox && run.requestedBy === null;

function allocationDuty(facts: CycleFacts, stage: TimetabledStage): Duty {
  const { market, period } = facts.setting;
  const type = `${stage}Allocation` as const;
  const run = facts.runs.find(({ task, status }) => task === stage && status === 'published');
  const publishedAt = run && isExcused(facts, run) ? runStartOf(market, period, stage) : run?.endedAt;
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

/** When each injection file came, by gate, and each consumption file, by retailer and allocated gate. */
function receivedAtGates({ setting, lodged }: CycleFacts): Map<string, { receivedAt: Date }[]> {
  return groupBy(
    lodged.flatMap(({ type, retailer, gasGates, receivedAt }) =>
      type === 'GAS030' || CONSUMPTION_TYPES.includes(type)
        ? gasGates.map((code) => ({
            key: retailer ? `${retailer} ${setting.gates.get(code)?.allocatedAt}` : code,
            receivedAt,
          }))
        : [],
    ),
    ({ key }) => key,
  );
}

/**
 * For each party that owes a stage, when its files had covered each of its gates. Those that met
 * the stage before, however late, do not count again, unless they came in this stage's own month.
 */
function submittedAt(
  facts: CycleFacts,
  stage: TimetabledStage,
  received: ReturnType<typeof receivedAtGates>,
  metBefore: Submitted | undefined,
): Submitted {
  const { setting } = facts;
  const before = TIMETABLED_STAGES[TIMETABLED_STAGES.indexOf(stage) - 1];
  const opened = before && windowOpening(facts, before);
  const ownMonth = startOfMonth(addMonths(setting.period, DUTIES[`${stage}Submission`].monthsLater));
  const part = (owedBy: string, ...keys: string[]): { owedBy: string; at: Date | undefined } => {
    const spent = metBefore?.get(owedBy);
    const counts = (at: Date): boolean =>
      (!opened || at > opened) && (!spent || at > spent || at >= ownMonth);
    return {
      owedBy,
      at: keys.flatMap((key) => received.get(key) ?? []).find(({ receivedAt }) => counts(receivedAt))
        ?.receivedAt,
    };
  };

  const owed = allocatedGates(setting).flatMap(({ code }) => [
    ...retailersAt(setting, code)
      .filter((retailer) => stage !== 'initial' || !isNewcomer(setting, retailer, code))
      .map((retailer) => part(retailer, `${retailer} ${code}`)),
    ...(setting.feeds.get(code) ?? []).flatMap(({ code: feed, metered, tso }) =>
      metered && tso ? [part(tso, feed, code)] : [],
    ),
  ]);
  return new Map(
    sortedGroups(owed, ({ owedBy }) => [owedBy]).map((parts) => {
      const times = parts.flatMap(({ at }) => at ?? []);
      return [parts[0].owedBy, times.length === parts.length ? max(times) : undefined];
    }),
  );
}

/** Submissions count for a stage once the stage before has taken its inputs, and its own deadline has passed. */
function windowOpening({ setting: { market, period }, runs }: CycleFacts, before: TimetabledStage): Date {
  const taken = runs.find(({ task, status }) => task === before && status === 'published')?.frozenAt;
  const due = timeOf(market, period, DUTIES[`${before}Submission`]);
  return min([runStartOf(market, period, before), ...(taken && taken > due ? [taken] : [])]);
}

/** When, after a duty fell due, the stage or a later one was published. */
function overtakenAt(
  { setting, runs }: CycleFacts,
  type: DutyType,
  stage: TimetabledStage,
): Date | undefined {
  const dueAt = timeOf(setting.market, setting.period, DUTIES[type]);
  const later: string[] = TIMETABLED_STAGES.slice(TIMETABLED_STAGES.indexOf(stage));
  const published = runs.filter(({ task, status }) => status === 'published' && later.includes(task));
  return published.find(({ endedAt }) => endedAt && endedAt >= dueAt)?.endedAt ?? undefined;
}
