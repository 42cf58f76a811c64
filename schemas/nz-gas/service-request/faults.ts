import { result } from '../../core/faults.ts';

/** Result codes 710 to 739: EIEP6. The operator reads them, so none may quote a customer's details. */
export const EIEP6_FAULTS = {
  numberUsed: result(
    710,
    'You have used this service request number before',
    'Give a new request a new number. To cancel the first, send it with the job type CCL.',
    'EIEP6 Table 6, R3',
  ),
  unknownRequest: result(
    711,
    'There is no request of this number between you and the recipient',
    'Check the number, the recipient and the file type.',
  ),
  closed: result(712, 'The request has been closed', 'For more work, the trader raises a new request.'),
  unknownJobType: result(
    713,
    'The job type is neither in EIEP6 nor agreed between the parties',
    'Use a code of Table 3, or have the operator record a service level for this one.',
    'EIEP6A rule 5, EIEP6B rule 5',
  ),
  conditional: result(714, 'Another field makes this one mandatory', 'Give the field a value.'),
  meterType: result(
    715,
    'The meter type does not go with the metering category',
    'Use NHH only in categories 1 and 2, and PP only in category 1.',
    'EIEP6 section 6',
  ),
  endsBeforeStart: result(
    716,
    'The job is required to end before it starts',
    'Correct the required start or end.',
  ),
  noClosure: result(
    717,
    'A completed job has no closure',
    'Give a closure code, the four text fields or, in RESFLT, the four itemised codes.',
    'EIEP6A rule 15, EIEP6B rule 20',
  ),
  noReason: result(
    718,
    'A rejection or cancellation has no reason',
    'Reject a request with R1 to R5. To cancel one, or refuse to, say why in the additional information.',
    'EIEP6 Table 4',
  ),
  codeForStatus: result(
    719,
    'The code does not go with the job status',
    'Use R1 to R5 with RJ, and only with RJ. Use NAC only with CM.',
    'EIEP6 Tables 5 and 6',
  ),
  alreadyAccepted: result(
    720,
    'The request has been accepted, and cannot now be rejected',
    'Cancel it with CN and a reason, or close it with CM.',
    'EIEP6A rule 13, EIEP6B rule 18',
  ),
  nothingToRefuse: result(
    721,
    'No cancellation awaits an answer',
    'To reject the request itself, give its own job type in place of CCL.',
  ),
  futureStatus: result(
    722,
    'The status is dated more than an hour ahead',
    'Give the New Zealand date and time from which it has applied.',
  ),
  otherRequest: result(
    723,
    'The row names another service request than its header',
    'Send one file for each request.',
    'EIEP6B rule 11',
  ),
  unknownDetail: result(
    724,
    'The row cannot be told for a meter, a channel or a load control device',
    'Give it exactly the fields of one of the three layouts, empty ones included.',
  ),
  repeatedChannel: result(
    725,
    'A component has two channels of one number',
    'Give each channel one row, and a number of its own.',
    'EIEP6 sections 6 and 7',
  ),
};

/** Result codes 740 to 749. Each comes with a message that was accepted. */
export const EIEP6_WARNINGS = {
  otherIcp: result(
    740,
    'The ICP is not the one in the request, which keeps its own',
    'Check that the service request number is the one you meant.',
  ),
  beforeRequest: result(
    742,
    'The status is dated over a week before the request was raised',
    'If the date is wrong, send the update again with the right one.',
  ),
  notDisconnection: result(
    741,
    'A disconnection method is given for a job that is no disconnection',
    'Check the job type.',
    'EIEP6 sections 6 and 7',
  ),
};
