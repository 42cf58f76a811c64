import type { Deadline } from '../../schemas/cases/deadline.ts';
import { type Checked, fault } from '../../schemas/faults.ts';
import { TRANSFER_EVENTS } from '../../schemas/sawa-transfer/faults.ts';
import { SAWA_TRANSFER, type Transfer } from '../../schemas/sawa-transfer/transfer.ts';
import { casesOf, type Moment, type Step } from '../au-registry/step.ts';
import { isTicking } from '../cases/deadlines.ts';
import { refuse } from '../faults.ts';

export function isOpen({ stage }: Transfer): boolean {
  return stage === 'REQ' || stage === 'OBJ' || stage === 'PEN';
}

/** The transfer that a message names by its RequestID. */
export function requestNamed(
  step: Step<{ requestId: string }>,
): Checked<{ transfer: Transfer; moment: Moment }> {
  const { site, body } = step;
  const transfer = casesOf<Transfer>(site, SAWA_TRANSFER).find(
    ({ requestId }) => requestId === body.requestId,
  );
  if (!site || !transfer) return refuse(fault(TRANSFER_EVENTS.unknownRequest, 'requestId', body.requestId));
  return { ok: true, value: { transfer, moment: { ...step, site } } };
}

export function running({ deadlines }: Transfer, ...types: string[]): Deadline | undefined {
  return deadlines.find((each) => isTicking(each) && types.includes(each.type));
}
