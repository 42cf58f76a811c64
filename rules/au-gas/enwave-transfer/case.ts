import { TRANSFER_TYPES } from '../../../schemas/au-gas/enwave-transfer/codes.ts';
import {
  ENWAVE_TRANSFER,
  PERIODS,
  type Transfer,
  type TransferStage,
} from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import type { Site } from '../../../schemas/au-gas/registry/site.ts';
import type { Case } from '../../../schemas/core/cases/case.ts';
import { isOwed } from '../../core/cases/deadlines.ts';
import { distinct } from '../../core/lists.ts';
import { isOpen, isRetrospective, standingObjections } from './step.ts';

/** A transfer as the case views show it. The notice names every party to the others, so nothing is hidden. */
export function caseOf(transfer: Transfer, { mirn, region }: Site): Case<TransferStage> {
  const { caseId, stage, notice, deadlines, network, meteringProvider, dataProvider, allocationAgent } =
    transfer;
  const { lodgedOn, proposedDate, nextReadDate, confirmedDate, transferDay, cancellation } = transfer;
  const open = isOpen(transfer);
  const duties = deadlines.filter((each) => isOwed(each) && each.type !== PERIODS.objection);
  return {
    id: caseId,
    market: region,
    kind: ENWAVE_TRANSFER,
    subject: mirn,
    stage,
    open,
    parties: {
      currentRetailer: transfer.current,
      newRetailer: transfer.incoming,
      network,
      meteringProvider,
      dataProvider,
      allocationAgent,
    },
    waitingOn: distinct(duties.map(({ owedBy }) => owedBy)),
    stall: null,
    facts: {
      region,
      reason: isRetrospective(transfer) ? 'Error correction' : TRANSFER_TYPES[notice.transferType],
      noticeDate: lodgedOn,
      proposedDate,
      specialRead: notice.specialRead,
      historyRequired: notice.historyRequired,
      objections:
        standingObjections(transfer)
          .map(({ by, ground }) => `${by} ${ground}`)
          .join(', ') || null,
      responses: transfer.responses.join(', ') || null,
      nextReadDate,
      confirmedDate,
      transferDay,
      cancellation,
    },
    deadlines,
  };
}
