import { result } from './faults.ts';

/** Result codes 190 and 191: the fault is Linepack's, and not the sender's. */
export const STALL_FAULTS = {
  busy: result(
    190,
    'Linepack is too busy to do this now',
    'Nothing was changed. Send it again shortly; if it keeps happening, the operator should run linepack doctor.',
  ),
  undecidable: result(
    191,
    'Linepack kept failing on this message, and has given it up',
    'Ask the operator to run linepack doctor and mend the cause. Then send it again as a new message.',
  ),
};
