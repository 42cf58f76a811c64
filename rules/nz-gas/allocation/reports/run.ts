import type { RunContext } from '../../../../schemas/core/runs/calculation.ts';
import {
  STAGE_LETTERS,
  type Stage,
  type TimetabledStage,
} from '../../../../schemas/nz-gas/allocation/codes.ts';
import type { Earlier, GateTotal, GroupTotal } from '../../../../schemas/nz-gas/allocation/results.ts';
import type { MonthAllocation } from '../calculation/month.ts';
import { gateTotalOf, groupTotalsOf } from '../calculation/totals.ts';
import type { Occasion } from './draft.ts';

interface RunFacts {
  stage: Stage;
  replaces: TimetabledStage | null;
  at: Date;
  earlier: Earlier;
}

/** A calculated run, with the totals that several of its reports share. */
export interface Run extends Occasion, RunFacts {
  letter: (typeof STAGE_LETTERS)[Stage];
  month: MonthAllocation;
  groups: GroupTotal[];
  /** By gate code. */
  totals: Map<string, GateTotal>;
}

/** The core has checked the stage and options against those that the allocation declares. */
export function factsOf({ stage, options, at }: RunContext, earlier: Earlier): RunFacts {
  return { stage: stage as Stage, replaces: (options.replaces as TimetabledStage) ?? null, at, earlier };
}

export function runOf(month: MonthAllocation, facts: RunFacts): Run {
  const { period, refData } = month.setting;
  return {
    ...facts,
    period,
    refData,
    letter: STAGE_LETTERS[facts.stage],
    month,
    groups: month.gates.flatMap(groupTotalsOf),
    totals: new Map(month.gates.map((each) => [each.gate.code, gateTotalOf(period, each)])),
  };
}

export const mark = (estimated: boolean): 'E' | undefined => (estimated ? 'E' : undefined);
