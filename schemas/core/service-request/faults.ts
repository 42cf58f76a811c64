import type { FaultKind } from '../faults.ts';

/** Warnings. Each comes with a message that was accepted. */
export const REQUEST_WARNINGS = {
  repeated: {
    code: '701',
    message: 'This was received before, and is not passed on again',
    remedy: 'Nothing needs to be done.',
  },
  overtaken: {
    code: '702',
    message: 'A later update has overtaken this one, which is recorded and not passed on',
    remedy: 'If it is the newer of the two, send it again with its right date and time.',
  },
  pastDate: {
    code: '703',
    message: 'The required time had passed on receipt, so it sets no deadline',
    remedy: 'To set one, cancel the request and raise it again.',
  },
} satisfies Record<string, FaultKind>;
