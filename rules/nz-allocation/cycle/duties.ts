import { min } from 'date-fns/min';
import { AGENT, TIMETABLED_STAGES, type TimetabledStage } from '../../../schemas/nz-allocation/codes.ts';
import type { Cycle, Lodged } from '../../../schemas/nz-allocation/cycle.ts';
import type { Job } from '../../../schemas/nz-allocation/job.ts';
import { CONSUMPTION_TYPES } from '../../../schemas/nz-allocation/submissions.ts';
import { DUTIES, type DutyType } from '../../../schemas/nz-allocation/timetable.ts';
import { distinct, sortedGroups } from '../../lists.ts';
import { isNewcomer } from '../newcomers.ts';
import { allocatedGates, retailersAt, type Setting } from '../setting.ts';
import { runStartOf, timeOf } from './timetable.ts';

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
export interface Duty {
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
  return [
    ...TIMETABLED_STAGES.flatMap((stage) => [
      ...submissionDuties(facts, stage),
      allocationDuty(facts, stage),
    ]),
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

/** A party has submitted for a stage once its files since the stage before have covered each of its gates. */
function submissionDuties(facts: CycleFacts, stage: TimetabledStage): Duty[] {
  const { setting } = facts;
  const type = `${stage}Submission` as const;
  const opened = windowOpening(facts, stage);
  const fresh = facts.lodged.filter(({ receivedAt }) => !opened || receivedAt > opened);
  const firstAt = new Map<string, Date>();
  for (const { type: file, retailer, gasGates, receivedAt } of fresh.toReversed()) {
    for (const code of gasGates) {
      if (file === 'GAS030') firstAt.set(code, receivedAt);
      if (CONSUMPTION_TYPES.includes(file))
        firstAt.set(`${retailer} ${setting.gates.get(code)?.allocatedAt}`, receivedAt);
    }
  }

  const owed = allocatedGates(setting).flatMap(({ code }) => [
    ...retailersAt(setting, code)
      .filter((retailer) => stage !== 'initial' || !isNewcomer(setting, retailer, code))
      .map((retailer) => ({ owedBy: retailer, at: firstAt.get(`${retailer} ${code}`) })),
    ...(setting.feeds.get(code) ?? []).flatMap(({ code: feed, metered, tso }) =>
      metered && tso ? [{ owedBy: tso, at: firstAt.get(feed) ?? firstAt.get(code) }] : [],
    ),
  ]);
  const overtaken = overtakenAt(facts, type, stage);
  return sortedGroups(owed, ({ owedBy }) => [owedBy]).map((parts) => {
    const times = parts.flatMap(({ at }) => at?.getTime() ?? []);
    const doneAt = times.length === parts.length ? new Date(Math.max(...times)) : undefined;
    return { type, owedBy: parts[0].owedBy, endedAt: doneAt ?? overtaken };
  });
}

/** Submissions count for a stage once the stage before has taken its inputs, and its own deadline has passed. */
function windowOpening(
  { setting: { market, period }, runs }: CycleFacts,
  stage: TimetabledStage,
): Date | null {
  const before = TIMETABLED_STAGES[TIMETABLED_STAGES.indexOf(stage) - 1];
  if (!before) return null;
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
