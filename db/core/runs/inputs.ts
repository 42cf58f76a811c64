import { and, desc, eq, isNotNull, isNull, sql } from 'drizzle-orm';
import { z } from 'zod';
import { listsOf, type MarketDefinition } from '../../../schemas/core/market.ts';
import type {
  AcceptedMessage,
  RunContext,
  RunSource,
  SmallCalculation,
} from '../../../schemas/core/runs/calculation.ts';
import type { FrozenRun } from '../../../schemas/core/runs/run.ts';
import { ifGiven } from '../columns.ts';
import { type Db, only } from '../connection.ts';
import { messages } from '../inbox/tables.ts';
import { readMarket } from '../store/store.ts';
import { toJson } from './json.ts';
import { runs } from './tables.ts';

/** A run as its calculation sees it, with the reference data of its time. */
export async function contextOf(
  db: Db,
  installed: readonly MarketDefinition[],
  { period, task, options, marketVersion, reportedAt }: FrozenRun,
): Promise<RunContext> {
  const refData = await readMarket(db, marketVersion, listsOf(installed));
  return { period, stage: task, options, refData, at: reportedAt };
}

// A small calculation's inputs and result are stored as `{ inputs }` and `{ result }`, since the driver
// would parse a bare JSON string twice.

/** A small calculation's inputs as they stand now, in the form in which a run stores them. */
export async function takeInputs(db: Db, calculation: SmallCalculation, run: RunContext): Promise<object> {
  return { inputs: toJson(calculation.inputs, await calculation.freeze(sourceOf(db), run)) };
}

export function storedInputs(calculation: SmallCalculation, run: FrozenRun): unknown {
  return z.object({ inputs: calculation.inputs }).parse(run.inputs).inputs;
}

export function encodeResult(calculation: SmallCalculation, result: unknown): object {
  return { result: toJson(calculation.result, result) };
}

export async function storedResult<Result>(
  db: Db,
  calculation: SmallCalculation<unknown, Result>,
  id: number,
): Promise<Result> {
  const { result } = only(await db.select({ result: runs.result }).from(runs).where(eq(runs.id, id)));
  return z.object({ result: calculation.result }).parse(result).result;
}

function sourceOf(db: Db): RunSource {
  return {
    async accepted<Body>(kind: string, of?: string): Promise<AcceptedMessage<Body>[]> {
      const { id, type, subject, sender, receivedAt, body, decidedAt, faults, repeatOf } = messages;
      const isAccepted = and(isNotNull(decidedAt), sql`${faults} = '[]'`, isNull(repeatOf));
      const rows = await db
        .select({ id, type, subject, sender, receivedAt, body })
        .from(messages)
        .where(and(eq(messages.kind, kind), ifGiven(eq, subject, of), isAccepted))
        .orderBy(id);
      return rows.map((row) => ({
        ...row,
        receivedAt: row.receivedAt.toISOString(),
        body: row.body as Body,
      }));
    },

    async published(calculation, period, options = {}) {
      const [latest] = await db
        .select({ id: runs.id })
        .from(runs)
        .where(
          and(
            eq(runs.kind, calculation.kind),
            eq(runs.period, period),
            eq(runs.status, 'published'),
            sql`${runs.options} @> ${JSON.stringify(options)}::jsonb`,
          ),
        )
        .orderBy(desc(runs.id))
        .limit(1);
      return latest && storedResult(db, calculation, latest.id);
    },
  };
}
