import { deleteStageHold, saveStageHold, selectStageHolds } from '../../../db/nz-gas/allocation/holds.ts';
import type { Month } from '../../../schemas/core/time.ts';
import type { StageHold, StageHoldRequest } from '../../../schemas/nz-gas/allocation/api.ts';
import { ANALYSTS } from '../../../schemas/nz-gas/allocation/codes.ts';
import { Refusal } from '../../core/refusal.ts';
import { asAgent, decisionOf, recordAction } from '../../core/runs/scope.ts';
import { requireRole, type Session } from '../session.ts';
import { allocating } from './access.ts';

export function listStageHolds(session: Session, period?: Month): Promise<StageHold[]> {
  requireRole(session, ANALYSTS);
  return selectStageHolds(session.engine.db, period);
}

/** Has every run of a month's stage wait for approval, whoever starts it, until one is published. */
export function holdStage(session: Session, { period, stage, reason }: StageHoldRequest): Promise<StageHold> {
  const scope = allocating(session);
  return asAgent(scope, async (tx) => {
    const hold = decisionOf(session, reason);
    await saveStageHold(tx, period, stage, hold);
    const summary = `The ${stage} allocation will be held for approval: ${reason}`;
    await recordAction(tx, scope, { period, options: {} }, { type: 'holdPlaced', summary });
    return { period, stage, ...hold };
  });
}

/** Gives the hold that was lifted. A run that it has held already still needs approval. */
export function liftStageHold(
  session: Session,
  { period, stage, reason }: StageHoldRequest,
): Promise<StageHold> {
  const scope = allocating(session);
  return asAgent(scope, async (tx) => {
    const hold = await deleteStageHold(tx, period, stage);
    if (!hold) throw Refusal.because('notFound', `a hold on the ${stage} allocation of ${period}`);
    const summary = `The hold on the ${stage} allocation was lifted: ${reason}`;
    await recordAction(tx, scope, { period, options: {} }, { type: 'holdLifted', summary });
    return { period, stage, ...hold };
  });
}
