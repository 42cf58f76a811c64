import type { FaultKind } from '../../core/faults.ts';
import { event } from '../asexml/events.ts';

const ended = 'Look at the case: it has ended.';
const checkId = 'Give the RequestID of a transfer in this market.';

/** ICD appendix B. One code may have several meanings. */
export const TRANSFER_EVENTS = {
  tooOldToCorrect: event(
    3000,
    'Transfer may not be corrected - completion date too far in past',
    'Lodge a new transfer instead.',
  ),
  badDate: event(
    3001,
    'Earliest Change Date not a valid date',
    'Give a real date as YYYY-MM-DD, and a business day for a basic meter.',
  ),
  tooEarly: event(3002, 'Earliest Change Date supplied is too early', 'Give a later date.'),
  tooLate: event(
    3002,
    'Earliest Change Date supplied is too late',
    'Give an earlier date, or lodge it nearer the time.',
  ),
  noSuchTransfer: event(
    3007,
    'Incorrect Transfer not found',
    'Give the day on which the wrong transfer took effect.',
  ),
  notLatest: event(
    3007,
    'Transfer may not be corrected - not last transaction',
    'Lodge a new transfer instead.',
  ),
  unknownRequest: event(3007, 'Supplied IRID not found', checkId),
  unknownObjection: event(
    3007,
    'Supplied objection IRID not found',
    'Give the ObjectionID of an objection to this request.',
  ),
  notLastResort: event(
    3007,
    'ROLR is not associated with MIRN',
    'A RoLR can object only where it is the current user.',
  ),
  alreadyCurrent: event(3011, 'Incoming User is Current User', 'Check the MIRN: it is yours already.'),
  notParty: event(
    3016,
    'Participant is not relevant to this transaction',
    'Check the RequestID, and the role that you gave.',
  ),
  notPrevious: event(
    3016,
    'Sending Participant is not the previous user',
    'Ask the previous user to lodge the correction.',
  ),
  notSmallUse: event(
    3022,
    "Customer is not 'small use' for transfer move-in",
    'Request an in-situ transfer.',
  ),
  notBasic: event(3022, "Meter is not of type 'Basic' for Transfer move in'", 'Request an in-situ transfer.'),
  conflict: event(
    3022,
    'Other conflicting Business process(es) in progress',
    'Wait for the open case at this MIRN to end.',
  ),
  withdrawnTooLate: event(
    3411,
    'Cancellation too late',
    'Let it complete, then have the previous user lodge a correction.',
  ),
  notOpenToWithdraw: event(
    3025,
    'Request withdrawal refers to business process which is not in progress',
    ended,
  ),
  notRequester: event(
    3026,
    'Participant requesting withdrawal did not initiate business process',
    'Only the requester can withdraw it.',
  ),
  alreadyWithdrawn: event(
    3027,
    'Objection already withdrawn for objection IRID supplied',
    'Nothing more is needed.',
  ),
  lateObjection: event(
    3028,
    'Objection received outside of lodgement window',
    'Take it up with the incoming user.',
  ),
  lateObjectionWithdrawal: event(
    3028,
    'Objection Withdrawal received outside of lodgement window',
    'The incoming user must lodge a new request.',
  ),
  isLastResort: event(3029, 'Incoming User is the ROLR', 'The RoLR gains customers only in a RoLR event.'),
  notRetailer: event(
    3029,
    "Sending Participant not valid for role 'user'",
    'Only a retailer can request a transfer.',
  ),
  wrongRole: event(
    3030,
    'Objection Reason is not valid for Participant Role',
    'Object to a transfer as NO, or in WA as ROLR; to a correction as NO or USER.',
  ),
  objectionToMoveIn: event(
    3031,
    'Objection is not valid for transfer move-in',
    'Nobody can object to a move-in.',
  ),
  notOpenToObject: event(3031, 'Objection refers to business process which is not in progress', ended),
  notOpenToAlert: event(3031, 'Alert refers to a business process which is not in progress', ended),
  alertOnCorrection: event(
    3031,
    'Alert refers to unknown business process',
    'Alerts are for transfers. Object to a correction instead.',
  ),
  notOpenToWithdrawObjection: event(
    3032,
    'Objection withdrawal refers to business process which is not in progress',
    ended,
  ),
  othersObjection: event(
    3033,
    'Objection IRID referred to was raised by a different participant',
    'Only the objector can withdraw it.',
  ),
  deregistered: event(
    3035,
    "MIRN status not 'commissioned' or 'decommissioned'",
    'Check the MIRN: this one has been removed.',
  ),
  unknownMirn: event(3038, 'MIRN not found', 'Check the MIRN and its market.'),
} satisfies Record<string, FaultKind>;
