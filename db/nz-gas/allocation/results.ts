import { and, eq, inArray, max, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Mj } from '../../../schemas/nz-gas/allocation/energy.ts';
import {
  Carried,
  type GateResult,
  type GateTotal,
  type GroupTotal,
} from '../../../schemas/nz-gas/allocation/results.ts';
import { insertAll } from '../../core/bulk.ts';
import { columnsExcept } from '../../core/columns.ts';
import type { Db } from '../../core/connection.ts';
import { valuesOf } from '../../core/select.ts';
import { deleteIncidentsFoundBy } from './incidents.ts';
import { gateResults, groupResults, shareResults } from './tables.ts';

export async function saveGates(tx: Db, runId: number, gates: GateResult[]): Promise<void> {
  const ofRun = <T>(row: T): T & { runId: number } => ({ ...row, runId });
  const rows = gates.map(({ total, injected, carried }) =>
    ofRun({ ...total, injected, carried: z.encode(Carried, carried) }),
  );
  await insertAll(tx, gateResults, rows);
  await insertAll(
    tx,
    groupResults,
    gates.flatMap(({ groups }) => groups.map(ofRun)),
  );
  await insertAll(
    tx,
    shareResults,
    gates.flatMap(({ shares }) => shares.map(ofRun)),
  );
}

export async function savedGates(db: Db, runId: number): Promise<Set<string>> {
  return new Set(await valuesOf(db, gateResults.gasGate, eq(gateResults.runId, runId)));
}

/** Removes the results and incidents of a run that will not be published. */
export async function discardResults(tx: Db, runId: number): Promise<void> {
  for (const table of [shareResults, groupResults, gateResults])
    await tx.delete(table).where(eq(table.runId, runId));
  await deleteIncidentsFoundBy(tx, runId);
}

export async function carriedBy(db: Db, runId: number): Promise<Carried[]> {
  const stored = await valuesOf(db, gateResults.carried, eq(gateResults.runId, runId), gateResults.gasGate);
  return stored.map((carried) => Carried.parse(carried));
}

const idsOf = (runs: { id: number }[]): number[] => runs.map(({ id }) => id);

export function gateTotals(db: Db, runs: { id: number }[], gasGate?: string): Promise<GateTotal[]> {
  return db
    .select(columnsExcept(gateResults, 'runId', 'injected', 'carried'))
    .from(gateResults)
    .where(
      and(inArray(gateResults.runId, idsOf(runs)), gasGate ? eq(gateResults.gasGate, gasGate) : undefined),
    )
    .orderBy(gateResults.period, gateResults.gasGate);
}

/** Each retailer's groups at each gate, summed over some runs. */
export function groupTotals(db: Db, runs: { id: number }[], retailerOnly?: string): Promise<GroupTotal[]> {
  const { runId, gasGate, retailer, group, network, allocated, consumed, historical, estimated } =
    groupResults;
  const summed = (column: typeof allocated | typeof consumed | typeof historical) =>
    sql`sum(${column})`.mapWith(allocated);
  return db
    .select({
      gasGate,
      retailer,
      group,
      network: sql<string>`${max(network)}`,
      allocated: summed(allocated),
      consumed: summed(consumed),
      historical: summed(historical),
      estimated: sql<boolean>`bool_or(${estimated})`,
    })
    .from(groupResults)
    .where(and(inArray(runId, idsOf(runs)), retailerOnly ? eq(retailer, retailerOnly) : undefined))
    .groupBy(gasGate, retailer, group)
    .orderBy(gasGate, retailer, group);
}

export async function gateDays(
  db: Db,
  runId: number,
  gasGate: string,
): Promise<{ injected: (Mj | undefined)[]; shares: GateResult['shares'] } | undefined> {
  const ofGate = (table: typeof gateResults | typeof shareResults) =>
    and(eq(table.runId, runId), eq(table.gasGate, gasGate));
  const [gate] = await db
    .select({ injected: gateResults.injected })
    .from(gateResults)
    .where(ofGate(gateResults));
  return gate && { ...gate, shares: await db.select().from(shareResults).where(ofGate(shareResults)) };
}
