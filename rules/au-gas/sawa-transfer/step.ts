import { TRANSFER_EVENTS } from '../../../schemas/au-gas/sawa-transfer/faults.ts';
import { SAWA_TRANSFER, type Transfer } from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import { type Checked, fault } from '../../../schemas/core/faults.ts';
import { isTicking } from '../../core/cases/deadlines.ts';
import { refuse } from '../../core/faults.ts';
import { casesOf, type SiteContext, type SiteStep } from '../registry/step.ts';

export function isOpen({ stage }: Transfer): boolean {
  return stage === 'REQ' || stage === 'OBJ' || stage === 'PEN';
}

/** The transfer that a message names by its RequestID. */
export function requestNamed(
  step: SiteStep<{ requestId: string }>,
): Checked<{ transfer: Transfer; context: SiteContext }> {
  const { site, body } = step;
  const transfer = casesOf<Transfer>(site, SAWA_TRANSFER).find(
    ({ requestId }) => requestId === body.requestId,
  );
  if (!site || !transfer) return refuse(fault(TRANSFER_EVENTS.unknownRequest, 'requestId', body.requestId));
  return { ok: true, value: { transfer, context: { ...step, site } } };
}

export function running({ deadlines }: Transfer, ...types: string[]): Deadline | undefined {
  return deadlines.find((each) => isTicking(each) && types.includes(each.type));
}
