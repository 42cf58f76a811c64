import { result } from '../faults.ts';

/** Warnings. Each comes with a message that was accepted. */
export const REQUEST_WARNINGS = {
  repeated: result(701, 'This was received before, and is not passed on again', 'Nothing needs to be done.'),
  overtaken: result(
    702,
    'A later update has overtaken this one, which is recorded and not passed on',
    'If it is the newer of the two, send it again with its right date and time.',
  ),
  pastDate: result(
    703,
    'The required time had passed on receipt, so it sets no deadline',
    'To set one, cancel the request and raise it again.',
  ),
};
