import type { FaultKind } from '../../core/faults.ts';
import { event } from '../asexml/events.ts';

const mandatory = 'not provided, but mandatory for supplied Enquiry Code';
const giveIt = 'This job needs it. Give it a value.';
const asPublished = 'Give a combination that docs/reference/au-layouts.md lists for the job.';

/** B2B appendix C */
export const REQUEST_EVENTS = {
  actionType: event(3601, 'Action Type invalid', 'Give New or Cancel.'),
  noMirn: event(
    3604,
    'MIRN not provided, but mandatory for the Enquiry Code in transaction',
    'Give the MIRN and its checksum.',
  ),
  outsideArea: event(
    3608,
    'Address outside DB area',
    'Address the order to the network operator that serves the site.',
  ),
  noNumber: event(
    3609,
    'ServiceOrderNumber not provided, but mandatory',
    'Give the number that was in the request.',
  ),
  badNumber: event(3610, 'RBReferenceNumber invalid', 'Give up to ten characters.'),
  characterisation: event(3616, `Customer Characterisation ${mandatory}`, giveIt),
  load: event(3617, `Load Details/Hour ${mandatory}`, giveIt),
  pressure: event(3618, `Meter Inlet Pressure ${mandatory}`, giveIt),
  licence: event(
    3619,
    'Required certification details not provided',
    'Give the gas fitter’s licence number, and a COC number or 0.',
  ),
  removedMeter: event(
    3624,
    'Invalid Removed MeterSerialNumber',
    'Give the number of the meter that the register has at this MIRN.',
  ),
  futureAttempt: event(3634, 'DateOfAttemptedAccess cannot be in future', 'Give the day of the visit.'),
  code1: event(3635, 'Invalid JobCompletionCode1', asPublished),
  code2: event(3636, 'Invalid JobCompletionCode2', asPublished),
  code3: event(3637, 'Invalid JobCompletionCode3', asPublished),
  numberUsed: event(
    3644,
    'New request with previously used RB Reference Number',
    'Give a number that you have not used before.',
  ),
  noRead: event(3646, 'No Read for Read Date Specified', 'Give the date of a read that you were sent.'),
  halfProposed: event(
    3671,
    'Proposed index value or date missing (one supplied without the other)',
    'Give both or neither.',
  ),
  cannotCancel: event(3675, 'Unable to cancel request', 'Only your own open requests can be cancelled.'),
  readReason: event(
    3678,
    'Special Read Reason Code invalid for gas',
    'Give SRF, SRR, SRA, SRD or SRT, or its name.',
  ),
} satisfies Record<string, FaultKind>;

const notifyRetailer = 'The closure was taken. Send the retailer the right value.';

/** Each comes with a transaction that was accepted. */
export const REQUEST_WARNING_EVENTS = {
  earlyAppointment: event(
    3613,
    'Appointment Date must not be earlier than transaction date',
    'It will be done as soon as the rules allow.',
  ),
  earlyCompletion: event(
    3622,
    'DateServiceOrderCompleted cannot be prior to initial Service request',
    notifyRetailer,
  ),
  removedIndex: event(3625, 'Invalid Removed MeterReadIndexValue', notifyRetailer),
  newMeter: event(3626, 'Invalid New MeterSerialNumber', notifyRetailer),
  pressureCorrectionFactor: event(3627, 'Invalid Pressure Correction Factor', notifyRetailer),
  meterTypeSizeCode: event(3628, 'Invalid MeterTypeSizeCode', notifyRetailer),
  newIndex: event(3629, 'Invalid New MeterReadIndexValue', notifyRetailer),
  nextScheduledReadDate: event(3630, 'Invalid NextScheduledReadDate', notifyRetailer),
  pastReadDate: event(3631, 'NextScheduledReadDate cannot be in past', notifyRetailer),
  readingDayNumber: event(3632, 'Invalid ScheduledReadingDayNumber', notifyRetailer),
  currentIndex: event(3633, 'Invalid Current MeterRead IndexValue', notifyRetailer),
  otherIndex: event(
    3647,
    'Incorrect Index for Date Specified',
    'The read of that date will be verified all the same.',
  ),
} satisfies Record<string, FaultKind>;
