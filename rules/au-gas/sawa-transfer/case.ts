import type { Site } from '../../../schemas/au-gas/registry/site.ts';
import {
  CANCELLATIONS,
  CORRECTION,
  SAWA_TRANSFER,
  TRANSFER_REASONS,
  type Transfer,
  type TransferStage,
} from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import type { Case } from '../../../schemas/core/cases/case.ts';
import { distinct } from '../../core/lists.ts';
import { retailersKnowEachOther } from './notices.ts';
import { isOpen } from './step.ts';

/** A transfer as the case views show it. As members, the two retailers do not see each other. */
export function caseOf(transfer: Transfer, { mirn, region }: Site): Case<TransferStage> {
  const { caseId, stage, reason, incoming, current, network, cancellation } = transfer;
  const standing = stage === 'OBJ' ? transfer.objections.filter(({ withdrawn }) => !withdrawn) : [];
  const awaitsRead = stage === 'PEN' && transfer.meterType === 'Basic';
  return {
    id: caseId,
    market: region,
    kind: SAWA_TRANSFER,
    subject: mirn,
    stage,
    open: isOpen(transfer),
    parties: { currentUser: current, incomingUser: incoming, network },
    members: retailersKnowEachOther(transfer, region) ? [] : [current, incoming],
    waitingOn: awaitsRead ? [network] : distinct(standing.map(({ by }) => by)),
    stall: null,
    facts: {
      region,
      requestId: transfer.requestId,
      reason: TRANSFER_REASONS[reason],
      meterType: transfer.meterType,
      proposedDate: transfer.proposedDate,
      transferDay: transfer.transferDay,
      objections: standing.map(({ id }) => id).join(', ') || null,
      cancellation: cancellation && CANCELLATIONS[cancellation].codes[reason === CORRECTION ? 1 : 0],
    },
    deadlines: transfer.deadlines,
  };
}
