import { LIMITS, READ_DATA_TIME } from '../../../schemas/au-gas/enwave-transfer/codes.ts';
import {
  PERIODS,
  RESPONDERS,
  RESPONSES,
  TRANSFER_STAGES,
  type Transfer,
  type TransferStage,
} from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import type { Note } from '../../core/decision.ts';
import { addDays, laterOf } from '../../core/time/dates.ts';
import { type Duty, owing } from '../registry/deadlines.ts';
import type { SiteContext, SiteEffect } from '../registry/step.ts';
import { businessDaysAfter, dateOf, isRetrospective, owed, standingObjections } from './step.ts';

/** Saves an open transfer at the stage it has reached, and starts the clock on whatever has come to be owed. */
export function advance(before: Transfer, context: SiteContext, note?: Note): SiteEffect[] {
  const stage = stageOf(before);
  const staged = { ...before, stage };
  const transfer = dutiesOf(staged, context)
    .filter(({ type }) => !owed(staged, type))
    .reduce<Transfer>((sofar, duty) => owing(sofar, duty, context), staged);
  return [
    { case: transfer, ...(note && { note }) },
    ...(stage === before.stage
      ? []
      : [{ case: transfer, note: { type: stage, summary: TRANSFER_STAGES[stage] } }]),
  ];
}

function stageOf(transfer: Transfer): TransferStage {
  if (standingObjections(transfer).length > 0) return 'OBJ';
  if (owed(transfer, PERIODS.objection)) return 'REQ';
  if (transfer.responses.length < RESPONSES.length) return 'RSP';
  return transfer.confirmedDate ? 'PEN' : 'CNF';
}

function dutiesOf(transfer: Transfer, { today }: SiteContext): Duty[] {
  const { stage, responses, objections, lodgedOn, incoming, dataProvider } = transfer;
  const date = dateOf(transfer);
  if (stage === 'OBJ') return [];

  // Cl 3.6.1. After an objection these start afresh, on the day of the last withdrawal.
  const awaited = RESPONSES.filter((type) => !responses.includes(type));
  if (awaited.length > 0) {
    const term =
      objections.length > 0
        ? businessDaysAfter(today, LIMITS.responseAfterObjection)
        : businessDaysAfter(lodgedOn, LIMITS.response);
    return awaited.map((type) => ({ type, owedBy: transfer[RESPONDERS[type]], term }));
  }

  // Cl 3.7: after the responses and before the transfer date, which cannot both hold once that date has come.
  if (!transfer.confirmedDate) {
    const eve = { rule: 'daysAfter', calendar: 'vic', from: addDays(date, -1), days: 0 } as const;
    const term = today < date ? eve : businessDaysAfter(today, LIMITS.lateConfirmation);
    return [{ type: PERIODS.confirmation, owedBy: incoming, term }];
  }

  // Cl 3.8 and 6.8.5. A retrospective transfer has had its read.
  if (stage !== 'PEN' || isRetrospective(transfer)) return [];
  const term = { ...businessDaysAfter(laterOf(date, today), LIMITS.readData), time: READ_DATA_TIME };
  return [{ type: PERIODS.read, owedBy: dataProvider, term }];
}
