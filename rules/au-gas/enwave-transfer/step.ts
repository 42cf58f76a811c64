import { PARTIES } from '../../../schemas/au-gas/enwave-transfer/codes.ts';
import { ENWAVE_FAULTS as FAULTS } from '../../../schemas/au-gas/enwave-transfer/faults.ts';
import {
  ENWAVE_TRANSFER,
  type Objection,
  type Transfer,
  type TransferStage,
} from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import type { Deadline, Term } from '../../../schemas/core/cases/deadline.ts';
import { fault, refuse } from '../../../schemas/core/faults.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { changeOwed, endDeadline, isOwed } from '../../core/cases/deadlines.ts';
import { adding, type Note } from '../../core/decision.ts';
import { distinct } from '../../core/lists.ts';
import { checksumFaults } from '../registry/checksum.ts';
import { type Duty, owing } from '../registry/deadlines.ts';
import {
  casesOf,
  type KnownSiteStep,
  type SiteContext,
  type SiteRuling,
  type SiteStep,
} from '../registry/step.ts';
import { readName } from './names.ts';

const ENDED: TransferStage[] = ['COM', 'CAN', 'RCO', 'RCA'];

export function isOpen({ stage }: Transfer): boolean {
  return !ENDED.includes(stage);
}

export function isRetrospective({ proposedDate, lodgedOn }: Transfer): boolean {
  return proposedDate < lodgedOn;
}

export function dateOf({ confirmedDate, proposedDate }: Transfer): IsoDate {
  return confirmedDate ?? proposedDate;
}

export function standingObjections({ objections }: Transfer): Objection[] {
  return objections.filter(({ withdrawnOn }) => !withdrawnOn);
}

/** The five parties of cl 3.3.1, each participant once. */
export function affected(transfer: Transfer): string[] {
  return distinct(PARTIES.map((party) => transfer[party]));
}

export function everyone(transfer: Transfer): string[] {
  return distinct([transfer.incoming, ...affected(transfer)]);
}

/**
 * A rule for a message about the open transfer at its MIRN, which its receipt then names.
 * An outsider does not learn whether there is one.
 */
export function onTransfer<Body extends { mirn: string; checksum: number }>(
  rule: (transfer: Transfer, step: KnownSiteStep<Body>) => SiteRuling,
): (step: SiteStep<Body>) => SiteRuling {
  return (step) => {
    const { site, body, sender, file } = step;
    const form = checksumFaults(body);
    if (form.length > 0) return refuse(...form);
    const transfer = casesOf<Transfer>(site, ENWAVE_TRANSFER).find(isOpen);
    if (!site || !transfer || !everyone(transfer).includes(sender))
      return refuse(fault(FAULTS.noTransfer, 'mirn', body.mirn));
    const named = file && readName(file.name)?.retailer;
    if (named && named !== transfer.incoming)
      return refuse(fault(FAULTS.noTransfer, 'mirn', `the file is named for a notice of ${named}`));
    return adding(rule(transfer, { ...step, site }), { caseId: transfer.caseId });
  };
}

export function noteOf({ type, sender, id }: SiteStep, summary: string): Note {
  return { type, actor: sender, messageId: id, summary };
}

/** For a message that goes to one party. Whoever sees a line of the timeline can read the message that it links. */
export function unlinkedNoteOf(step: SiteStep, summary: string): Note {
  return { ...noteOf(step, `${summary}, in message ${step.id}`), messageId: null };
}

/** Midnight at the end of a business day, counted from the day after `from`. */
export function businessDaysAfter(from: IsoDate, businessDays: number): Term & { rule: 'businessDaysAfter' } {
  return { rule: 'businessDaysAfter', calendar: 'vic', from, businessDays };
}

export function owed({ deadlines }: Transfer, type: string): Deadline | undefined {
  return deadlines.find((each) => each.type === type && isOwed(each));
}

export function withEnded(
  transfer: Transfer,
  types: string[],
  inTime: 'met' | 'dropped',
  { at, refData }: SiteContext,
): Transfer {
  return {
    ...transfer,
    deadlines: changeOwed(transfer.deadlines, types, (each) => endDeadline(each, at, inTime, refData)),
  };
}

/** Puts on record a duty that is being done at this moment, whether in time or late. */
export function done(transfer: Transfer, duty: Duty, context: SiteContext): Transfer {
  return withEnded(owing(transfer, duty, context), [duty.type], 'met', context);
}
