import { SAWA_TRANSFER, type Transfer } from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import type { SiteProcess } from '../registry/step.ts';
import { decideAlert } from './alert.ts';
import { caseOf } from './case.ts';
import { decideObjectionWithdrawal } from './objection-withdrawal.ts';
import { decideObjection } from './objections.ts';
import { cancel, endPeriod, followSite } from './progress.ts';
import { decideRequest } from './request.ts';
import { isOpen } from './step.ts';
import { decideWithdrawal } from './withdrawal.ts';

export const sawaTransfer: SiteProcess<Transfer> = {
  kind: SAWA_TRANSFER,
  rules: {
    CATSChangeRequest: decideRequest,
    CATSChangeWithdrawal: decideWithdrawal,
    CATSObjectionRequest: decideObjection,
    CATSObjectionWithdrawal: decideObjectionWithdrawal,
    CATSChangeAlert: decideAlert,
  },
  isOpen,
  follow: followSite,
  lapse: endPeriod,
  close: (transfer, context) => cancel(transfer, 'operator', context),
  caseOf,
};
