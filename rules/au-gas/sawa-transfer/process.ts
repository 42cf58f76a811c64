import { SAWA_TRANSFER, type Transfer } from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import type { SiteProcess } from '../registry/step.ts';
import { decideAlert } from './alert.ts';
import { caseOf } from './case.ts';
import { decideObjection, decideObjectionWithdrawal } from './objections.ts';
import { cancel, endPeriod, followSite } from './progress.ts';
import { decideRequest } from './request.ts';
import { isOpen, onRequest } from './step.ts';
import { decideWithdrawal } from './withdrawal.ts';

export const sawaTransfer: SiteProcess<Transfer> = {
  kind: SAWA_TRANSFER,
  rules: {
    CATSChangeRequest: decideRequest,
    CATSChangeWithdrawal: onRequest(decideWithdrawal),
    CATSObjectionRequest: onRequest(decideObjection),
    CATSObjectionWithdrawal: onRequest(decideObjectionWithdrawal),
    CATSChangeAlert: onRequest(decideAlert),
  },
  isOpen,
  follow: followSite,
  lapse: endPeriod,
  close: (transfer, context) => cancel(transfer, 'operator', context),
  caseOf,
};
