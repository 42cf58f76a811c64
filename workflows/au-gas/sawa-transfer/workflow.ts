import {
  PERIODS,
  SAWA_TRANSFER,
  type TransferStage,
} from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import type { Standing } from '../../../schemas/core/cases/standing.ts';
import type { OpenCase } from '../../core/cases/open-case.ts';
import { followSite, type WaitOut } from '../registry/follow-site.ts';

type Period = (typeof PERIODS)[keyof typeof PERIODS];

/** Carries a WA or SA MIRN's transfer, or the correction of one, until it completes or is cancelled. */
export function sawaTransfer(mirn: string, carried?: Standing<TransferStage>): Promise<void> {
  return followSite({ kind: SAWA_TRANSFER, mirn, carried }, transferProtocol);
}

async function transferProtocol(
  current: OpenCase<TransferStage, Period>,
  waitOut: WaitOut<Period>,
): Promise<void> {
  for (;;) {
    switch (current.stage) {
      case 'REQ':
        // WA cl 85 and 100: suspended for the two full business days in which to object, and for
        // the rest of the time of any objection that has been withdrawn. Then it is pending.
        await waitOut(PERIODS.objection, PERIODS.resolution);
        break;
      case 'OBJ':
        // WA cl 91 and 94: the objector has three full business days to withdraw, or the transfer
        // is cancelled. Meanwhile the time for a second objection runs on.
        await waitOut(PERIODS.objectionWithdrawal, PERIODS.objection, PERIODS.resolution);
        break;
      case 'PEN':
        // WA cl 103: an interval meter moves at the start of its day, and a basic one on an actual
        // read. Cl 99 and 101 cancel a move-in with no read in 7 business days, and any other in 102 days.
        await waitOut(PERIODS.transferTime, PERIODS.moveInRead, PERIODS.allowable);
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
