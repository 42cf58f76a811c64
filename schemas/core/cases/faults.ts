import type { FaultKind } from '../faults.ts';

/** Result codes 180 to 189: closing a case, and roles that end. */
export const CASE_FAULTS = {
  notOpen: {
    code: '180',
    message: 'The case is not open',
    remedy: 'Look at its timeline to see how it ended.',
  },
  endsByItself: {
    code: '181',
    message: 'A case of this kind cannot be closed, since it ends by itself',
    remedy: 'If it has stopped, restart its workflow, or trigger its failed run again.',
  },
  stillHoldsRole: {
    code: '182',
    message: 'The operator acts only for a participant whose role has ended',
    remedy: 'Remind the participant, or close the case.',
  },
  notForOperator: {
    code: '183',
    message: 'The operator cannot send this for a participant',
    remedy: 'Send a message that answers or ends one of its open cases, or close the case.',
  },
  noOpenCase: {
    code: '184',
    message: 'The participant has no open case there',
    remedy: 'Check the participant, and the site or request that the message names.',
  },
  counterpartDeparted: {
    code: '185',
    message: 'The other party’s role has ended',
    remedy: 'The operator will answer for it or close the case, which shows as stuck until then.',
  },
  roleLeavesWork: {
    code: '186',
    message: 'A role that ends leaves something open',
    remedy:
      'Have its cases finished and its sites moved by its last day. After that, act for it or close them. It still owes whatever falls due for the periods in which it held the role.',
  },
} as const satisfies Record<string, FaultKind>;
