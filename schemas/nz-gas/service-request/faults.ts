import type { FaultKind } from '../../core/faults.ts';

/** Result codes 710 to 739: EIEP6. The operator reads them, so none may quote a customer's details. */
export const EIEP6_FAULTS = {
  numberUsed: {
    code: '710',
    message: 'You have used this service request number before',
    remedy: 'Give a new request a new number. To cancel the first, send it with the job type CCL.',
    rule: 'EIEP6 Table 6, R3',
  },
  unknownRequest: {
    code: '711',
    message: 'There is no request of this number between you and the recipient',
    remedy: 'Check the number, the recipient and the file type.',
  },
  closed: {
    code: '712',
    message: 'The request has been closed',
    remedy: 'For more work, the trader raises a new request.',
  },
  unknownJobType: {
    code: '713',
    message: 'The job type is neither in EIEP6 nor agreed between the parties',
    remedy: 'Use a code of Table 3, or have the operator record a service level for this one.',
    rule: 'EIEP6A rule 5, EIEP6B rule 5',
  },
  conditional: {
    code: '714',
    message: 'Another field makes this one mandatory',
    remedy: 'Give the field a value.',
  },
  meterType: {
    code: '715',
    message: 'The meter type does not go with the metering category',
    remedy: 'Use NHH only in categories 1 and 2, and PP only in category 1.',
    rule: 'EIEP6 section 6',
  },
  endsBeforeStart: {
    code: '716',
    message: 'The job is required to end before it starts',
    remedy: 'Correct the required start or end.',
  },
  noClosure: {
    code: '717',
    message: 'A completed job has no closure',
    remedy: 'Give a closure code, the four text fields or, in RESFLT, the four itemised codes.',
    rule: 'EIEP6A rule 15, EIEP6B rule 20',
  },
  noReason: {
    code: '718',
    message: 'A rejection or cancellation has no reason',
    remedy:
      'Reject a request with R1 to R5. To cancel one, or refuse to, say why in the additional information.',
    rule: 'EIEP6 Table 4',
  },
  codeForStatus: {
    code: '719',
    message: 'The code does not go with the job status',
    remedy: 'Use R1 to R5 with RJ, and only with RJ. Use NAC only with CM.',
    rule: 'EIEP6 Tables 5 and 6',
  },
  alreadyAccepted: {
    code: '720',
    message: 'The request has been accepted, and cannot now be rejected',
    remedy: 'Cancel it with CN and a reason, or close it with CM.',
    rule: 'EIEP6A rule 13, EIEP6B rule 18',
  },
  nothingToRefuse: {
    code: '721',
    message: 'No cancellation awaits an answer',
    remedy: 'To reject the request itself, give its own job type in place of CCL.',
  },
  futureStatus: {
    code: '722',
    message: 'The status is dated more than an hour ahead',
    remedy: 'Give the New Zealand date and time from which it has applied.',
  },
  otherRequest: {
    code: '723',
    message: 'The row names another service request than its header',
    remedy: 'Send one file for each request.',
    rule: 'EIEP6B rule 11',
  },
  unknownDetail: {
    code: '724',
    message: 'The row cannot be told for a meter, a channel or a load control device',
    remedy: 'Give it exactly the fields of one of the three layouts, empty ones included.',
  },
  repeatedChannel: {
    code: '725',
    message: 'A component has two channels of one number',
    remedy: 'Give each channel one row, and a number of its own.',
    rule: 'EIEP6 sections 6 and 7',
  },
} as const satisfies Record<string, FaultKind>;

/** Result codes 740 to 749. Each comes with a message that was accepted. */
export const EIEP6_WARNINGS = {
  otherIcp: {
    code: '740',
    message: 'The ICP is not the one in the request, which keeps its own',
    remedy: 'Check that the service request number is the one you meant.',
  },
  beforeRequest: {
    code: '742',
    message: 'The status is dated over a week before the request was raised',
    remedy: 'If the date is wrong, send the update again with the right one.',
  },
  notDisconnection: {
    code: '741',
    message: 'A disconnection method is given for a job that is no disconnection',
    remedy: 'Check the job type.',
    rule: 'EIEP6 sections 6 and 7',
  },
} as const satisfies Record<string, FaultKind>;
