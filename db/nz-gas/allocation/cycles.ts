import { eq, sql } from 'drizzle-orm';
import type { Month } from '../../../schemas/core/time.ts';
import type { Cycle } from '../../../schemas/nz-gas/allocation/cycle.ts';
import type { GasGate } from '../../../schemas/nz-gas/registry/reference.ts';
import { upserting, writer } from '../../core/bulk.ts';
import type { Db } from '../../core/connection.ts';
import { findRow } from '../../core/select.ts';
import { marketVersions } from '../../core/store/tables.ts';
import { cycles } from './tables.ts';

export function findCycle(db: Db, period: Month): Promise<Cycle | undefined> {
  return findRow(db, cycles, eq(cycles.period, period));
}

export function allCycles(db: Db): Promise<Pick<Cycle, 'period' | 'owedFrom'>[]> {
  return db.select({ period: cycles.period, owedFrom: cycles.owedFrom }).from(cycles).orderBy(cycles.period);
}

const saveCycles = writer(upserting(cycles, ['reviewedAt', 'registerTrading']));

export function saveCycle(tx: Db, cycle: Cycle): Promise<void> {
  return saveCycles(tx, [cycle]);
}

/** When the reference data first held an annual factor. */
export async function firstAnnualFactorAt(db: Db): Promise<Date | null> {
  const first = db
    .select({ at: marketVersions.changedAt })
    .from(marketVersions)
    .where(sql`${marketVersions.document}->'annualFactors' <> '[]'`)
    .orderBy(marketVersions.version)
    .limit(1);
  return (await first)[0]?.at ?? null;
}

/** The gas gates in each version of the reference data, oldest first. */
export function gateVersions(db: Db): Promise<{ gasGates: GasGate[]; changedAt: Date; changedBy: string }[]> {
  const { document, changedAt, changedBy, version } = marketVersions;
  return db
    .select({ gasGates: sql<GasGate[]>`${document}->'gasGates'`, changedAt, changedBy })
    .from(marketVersions)
    .orderBy(version);
}
