import {
  ENWAVE_TRANSFER,
  PERIODS,
  RESPONSES,
  type ResponseType,
  type TransferStage,
} from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import type { Standing } from '../../../schemas/core/cases/standing.ts';
import type { OpenCase } from '../../core/cases/open-case.ts';
import { followSite, type WaitOut } from '../registry/follow-site.ts';

type Period = (typeof PERIODS)[keyof typeof PERIODS] | ResponseType;

/** Carries the transfer of a MIRN on one of Enwave's Victorian networks, until it completes or is cancelled. */
export function enwaveTransfer(mirn: string, carried?: Standing<TransferStage>): Promise<void> {
  return followSite({ kind: ENWAVE_TRANSFER, mirn, carried }, transferProtocol);
}

async function transferProtocol(
  current: OpenCase<TransferStage, Period>,
  waitOut: WaitOut<Period>,
): Promise<void> {
  for (;;) {
    switch (current.stage) {
      case 'REQ':
        // Cl 3.4.1: five business days in which to object. Responses may come meanwhile, and with a
        // near transfer date the confirmation may fall due.
        await waitOut(PERIODS.objection, ...RESPONSES, PERIODS.confirmation);
        break;
      case 'OBJ':
        // Cl 3.4.4: each objection has 20 business days to be withdrawn, or the transfer is
        // terminated. The time for others to object runs on.
        await waitOut(PERIODS.objectionWithdrawal, PERIODS.objection);
        break;
      case 'RSP':
        // Cl 3.6.1: the distributor and the two metering providers respond within ten business days
        // of the notice, or five of the last objection's withdrawal.
        await waitOut(...RESPONSES);
        break;
      case 'CNF':
        // Cl 3.7: the new retailer confirms to the allocation agent before the transfer date.
        await waitOut(PERIODS.confirmation);
        break;
      case 'PEN':
        // Cl 3.8: the read completes the transfer. If it is late that is a breach, and the wait goes on.
        await waitOut(PERIODS.read);
        break;
      case 'COM':
      case 'CAN':
      case 'RCO':
      case 'RCA':
      case undefined:
        return;
    }
  }
}
