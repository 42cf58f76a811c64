import { ENWAVE_TRANSFER, type Transfer } from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import type { SiteProcess } from '../registry/step.ts';
import { caseOf } from './case.ts';
import { decideConfirmation } from './confirmation.ts';
import { decideDelay } from './delay.ts';
import { decideNotice } from './notice.ts';
import { decideObjection, decideObjectionWithdrawal } from './objections.ts';
import { cancel, endPeriod, followSite } from './progress.ts';
import { decideDataResponse, decideDistributorResponse, decideMeteringResponse } from './responses.ts';
import { isOpen } from './step.ts';
import { decideWithdrawal } from './withdrawal.ts';

export const enwaveTransfer: SiteProcess<Transfer> = {
  kind: ENWAVE_TRANSFER,
  rules: {
    NRCTN: decideNotice,
    NRCTW: decideWithdrawal,
    CTOBJ: decideObjection,
    CTOBJW: decideObjectionWithdrawal,
    DCTR: decideDistributorResponse,
    MPCTR: decideMeteringResponse,
    MDPCTR: decideDataResponse,
    NRCTC: decideConfirmation,
    CTDLY: decideDelay,
  },
  isOpen,
  follow: followSite,
  lapse: endPeriod,
  close: (transfer, context) => cancel(transfer, 'operator', context),
  caseOf,
};
