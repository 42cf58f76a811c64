import { z } from 'zod';
import type { Checked } from '../../../schemas/core/faults.ts';
import type { MarketDefinition } from '../../../schemas/core/market.ts';
import { OPERATOR, type Role } from '../../../schemas/core/participants.ts';
import type { Calculation, SmallCalculation } from '../../../schemas/core/runs/calculation.ts';
import type { RunKind, RunOptions } from '../../../schemas/core/runs/kind.ts';
import type { Run, Trigger } from '../../../schemas/core/runs/run.ts';
import { IsoDate, Month } from '../../../schemas/core/time.ts';
import { validate } from '../../../schemas/core/validate.ts';

/** A calculation, and the market whose roles and clock it follows. */
export interface Declared<Market extends MarketDefinition = MarketDefinition> {
  market: Market;
  calculation: Calculation;
}

export function calculationsOf<Market extends MarketDefinition>(
  markets: readonly Market[],
): Declared<Market>[] {
  return markets.flatMap(
    (market) => market.calculations?.map((calculation) => ({ market, calculation })) ?? [],
  );
}

export function findCalculation<Market extends MarketDefinition>(
  markets: readonly Market[],
  kind: string,
): Declared<Market> | undefined {
  return calculationsOf(markets).find(({ calculation }) => calculation.kind === kind);
}

export const isSmall = (calculation: Calculation): calculation is SmallCalculation => 'freeze' in calculation;

export const agentsOf = ({ agents = [OPERATOR] }: RunKind): readonly Role[] => agents;
export const analystsOf = (kind: RunKind): readonly Role[] => kind.analysts ?? agentsOf(kind);

export function isPeriodicReport({ periodicReports = [] }: RunKind, { task }: Pick<Run, 'task'>): boolean {
  return periodicReports.some((code) => code === task);
}

/** Such as `the initial allocation`, or `report GAR080`. */
export function titleOf(kind: RunKind, run: Pick<Run, 'task'>): string {
  if (isPeriodicReport(kind, run)) return `report ${run.task}`;
  return run.task ? `the ${run.task} ${kind.name}` : `the ${kind.name}`;
}

/** Such as `Run 7, the initial allocation`, to start a sentence with. */
export function nameOfRun(kind: RunKind, run: Pick<Run, 'id' | 'task'>): string {
  return `${isPeriodicReport(kind, run) ? 'Job' : 'Run'} ${run.id}, ${titleOf(kind, run)}`;
}

/** Checks a request's period, stage and options against what its calculation declares. */
export function readRequest(kind: RunKind, request: object): Checked<Omit<Trigger, 'reason'>> {
  const { stages = [] } = kind;
  const schema = z.strictObject({
    period: kind.period === 'month' ? Month : IsoDate,
    ...(stages.length > 0 && { stage: z.enum(stages).optional() }),
    ...kind.options,
  });
  const given = Object.entries(request).filter(([, value]) => value !== undefined);
  const checked = validate(schema, Object.fromEntries(given));
  if (!checked.ok) return checked;
  const { period = '', stage = stages[0], ...options } = checked.value as RunOptions;
  return { ok: true, value: { period, task: stage ?? null, options } };
}
