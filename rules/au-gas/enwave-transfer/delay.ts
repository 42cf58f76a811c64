import type { z } from 'zod';
import { ENWAVE_FAULTS as FAULTS } from '../../../schemas/au-gas/enwave-transfer/faults.ts';
import type { DELAY } from '../../../schemas/au-gas/enwave-transfer/messages.ts';
import { DELAY_ADVICE } from '../../../schemas/au-gas/enwave-transfer/notifications.ts';
import { fault, refuse } from '../../../schemas/core/faults.ts';
import { accept } from '../../core/decision.ts';
import { notify } from './mail.ts';
import { everyone, noteOf, onTransfer } from './step.ts';

/** Cl 3.1(b): a party that will be late says why, and when it expects to act. No deadline moves. */
export const decideDelay = onTransfer<z.infer<typeof DELAY.schema>>((transfer, step) => {
  const { body, sender, today } = step;
  if (body.expectedDate < today) return refuse(fault(FAULTS.pastDate, 'expectedDate', body.expectedDate));
  const others = everyone(transfer).filter((code) => code !== sender);
  return accept([
    { case: transfer, note: noteOf(step, `Expects to act by ${body.expectedDate}: ${body.reason}`) },
    ...notify(others, DELAY_ADVICE, { ...body, party: sender }, transfer, step),
  ]);
});
