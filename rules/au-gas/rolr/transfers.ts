import {
  ENWAVE_TRANSFER,
  type Transfer as EnwaveTransfer,
} from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import type { OpenTransfer } from '../../../schemas/au-gas/rolr/event.ts';
import {
  CORRECTION,
  IN_SITU,
  MOVE_IN,
  SAWA_TRANSFER,
  type Transfer,
} from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { Note } from '../../core/decision.ts';
import * as enwave from '../enwave-transfer/progress.ts';
import { dateOf, isOpen as isOpenInVictoria, isRetrospective } from '../enwave-transfer/step.ts';
import { succeed } from '../enwave-transfer/succession.ts';
import { casesOf, type SiteContext, type SiteEffect } from '../registry/step.ts';
import * as sawa from '../sawa-transfer/progress.ts';
import { isOpen } from '../sawa-transfer/step.ts';

/** An open transfer, with what an event can do to it under its own market's rules. */
interface TransferActions {
  transfer: OpenTransfer;
  cancel(): SiteEffect[];
  complete(day: IsoDate): SiteEffect[];
  /** Lets it run on, now away from another retailer. */
  passTo(current: string, note: Note): SiteEffect[];
}

export const TRANSFER_KINDS = [SAWA_TRANSFER, ENWAVE_TRANSFER];

export function openTransfersAt(context: SiteContext): TransferActions[] {
  const { site } = context;
  return [
    ...casesOf<Transfer>(site, SAWA_TRANSFER)
      .filter(isOpen)
      .map((each) => ofSawa(each, context)),
    ...casesOf<EnwaveTransfer>(site, ENWAVE_TRANSFER)
      .filter(isOpenInVictoria)
      .map((each) => ofEnwave(each, context)),
  ];
}

function ofSawa(open: Transfer, context: SiteContext): TransferActions {
  const { caseId, requestId, reason, lodgedOn, proposedDate, incoming, current, network } = open;
  return {
    transfer: { caseId, requestId, reason, lodgedOn, proposedDate, incoming, current, network },
    // The ICD gives RCA to South Australia alone.
    cancel: () => sawa.cancel(open, 'lastResort', context, context.region === 'sa' ? 'RCA' : 'CAN'),
    complete: (day) => sawa.complete(open, day, context, 'RCO'),
    passTo(retailer, note) {
      const passed: Transfer = { ...open, current: retailer };
      return [{ case: passed, note }];
    },
  };
}

function ofEnwave(open: EnwaveTransfer, context: SiteContext): TransferActions {
  const { caseId, lodgedOn, incoming, current, network, notice } = open;
  const prospective = notice.transferType === 'MOVEIN' ? MOVE_IN : IN_SITU;
  const reason = isRetrospective(open) ? CORRECTION : prospective;
  // A notice has no id of its own, so it goes by the number of its case.
  const requestId = caseId.replace(/\D/g, '');
  return {
    transfer: { caseId, requestId, reason, lodgedOn, proposedDate: dateOf(open), incoming, current, network },
    cancel: () => enwave.cancel(open, 'lastResort', context, 'RCA'),
    complete: (day) => enwave.complete(open, day, context, 'RCO'),
    passTo: (retailer, note) => succeed(open, retailer, note, context),
  };
}
