import { and, eq } from 'drizzle-orm';
import type { Decision } from '../../../schemas/core/runs/lifecycle.ts';
import type { Month } from '../../../schemas/core/time.ts';
import type { StageHold } from '../../../schemas/nz-gas/allocation/api.ts';
import type { Stage } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { Db } from '../../core/connection.ts';
import { stageHolds } from './tables.ts';

const ofStage = (period: Month, stage: Stage) =>
  and(eq(stageHolds.period, period), eq(stageHolds.stage, stage));

export async function saveStageHold(tx: Db, period: Month, stage: Stage, hold: Decision): Promise<void> {
  await tx
    .insert(stageHolds)
    .values({ period, stage, hold })
    .onConflictDoUpdate({ target: [stageHolds.period, stageHolds.stage], set: { hold } });
}

export async function findStageHold(db: Db, period: Month, stage: Stage): Promise<Decision | undefined> {
  return (await db.select().from(stageHolds).where(ofStage(period, stage)))[0]?.hold;
}

/** Gives the hold that there was, if any. */
export async function deleteStageHold(tx: Db, period: Month, stage: Stage): Promise<Decision | undefined> {
  return (await tx.delete(stageHolds).where(ofStage(period, stage)).returning())[0]?.hold;
}

export async function selectStageHolds(db: Db, period: Month | undefined): Promise<StageHold[]> {
  const rows = await db
    .select()
    .from(stageHolds)
    .where(period ? eq(stageHolds.period, period) : undefined)
    .orderBy(stageHolds.period, stageHolds.stage);
  return rows.map(({ hold, ...row }) => ({ ...row, ...hold }));
}
