import { result } from '../faults.ts';

/** Result codes 180 to 189: closing a case, and roles that end. */
export const CASE_FAULTS = {
  notOpen: result(180, 'The case is not open', 'Look at its timeline to see how it ended.'),
  endsByItself: result(
    181,
    'A case of this kind cannot be closed, since it ends by itself',
    'If it has stopped, restart its workflow, or trigger its failed run again.',
  ),
  stillHoldsRole: result(
    182,
    'The operator acts only for a participant whose role has ended',
    'Remind the participant, or close the case.',
  ),
  notForOperator: result(
    183,
    'The operator cannot send this for a participant',
    'Send a message that answers or ends one of its open cases, or close the case.',
  ),
  noOpenCase: result(
    184,
    'The participant has no open case there',
    'Check the participant, and the site or request that the message names.',
  ),
  counterpartDeparted: result(
    185,
    'The other party’s role has ended',
    'The operator will answer for it or close the case, which shows as stuck until then.',
  ),
  roleLeavesWork: result(
    186,
    'A role that ends leaves something open',
    'Have its cases finished and its sites moved by its last day. After that, act for it or close them. It still owes whatever falls due for the periods in which it held the role.',
  ),
};
