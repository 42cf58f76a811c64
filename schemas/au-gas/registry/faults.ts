import type { FaultKind } from '../../core/faults.ts';
import { event } from '../asexml/events.ts';

const workDate = 'Give the day the work was done: not in the future, before the connection, or too long ago.';
const latestOnly = 'Only the latest change at a MIRN can be corrected.';

export const REGISTER_EVENTS = {
  unknownZone: event(202, 'Gas Zone not found', 'Give one of this market’s gas zones.'),
  unknownMirn: event(202, 'MIRN not found', 'Check the MIRN and its market.'),
  noShipper: event(
    3011,
    'User does not have shipper for network section',
    'Have the operator record the retailer’s shipper contract.',
  ),
  otherNetwork: event(
    3013,
    'Network Operator is not associated with MIRN',
    'Check the MIRN, and that it is on your network.',
  ),
  changeDate: event(
    3014,
    'DCN Effective Date supplied is too late',
    'Give a date nearer to today, and not before the connection.',
  ),
  fixedItem: event(
    3014,
    'Standing Data item may not be changed',
    'Give at least one item that may change, and base load and heating rate only in SA.',
  ),
  changerNotNetwork: event(
    3029,
    "Sending Participant not valid for role 'network operator'",
    'Only a network operator can send this.',
  ),
  conflict: event(
    3200,
    'Other conflicting Business process(es) in progress',
    'Wait for the open case at this MIRN to end.',
  ),
  notNetwork: event(
    3400,
    "Sending Participant not valid for role 'network operator'",
    'Only a network operator can send this.',
  ),
  notUser: event(
    3400,
    "Participant GBO Id supplied not valid for role 'user'",
    'Name a retailer as the USER.',
  ),
  connectionNotLatest: event(3400, 'New Connection may not be corrected - not last transaction', latestOnly),
  removalNotLatest: event(3400, 'Removed MIRN may not be corrected - not last transaction', latestOnly),
  meterType: event(3402, 'Meter Type is not INTERVAL or BASIC', 'Give Basic or Interval.'),
  status: event(
    3410,
    'Invalid MIRN status',
    'Give Commissioned for a new connection, and otherwise Commissioned, Decommissioned or Deregistered.',
  ),
  deregistered: event(
    3410,
    "MIRN status not 'commissioned' or 'decommissioned'",
    'A removed delivery point needs a new MIRN, or an error correction.',
  ),
  connectionDate: event(
    3411,
    'New Connection Effective Date not a valid date',
    'Give a real date as YYYY-MM-DD.',
  ),
  connectionInFuture: event(
    3411,
    'New Connection Effective Date supplied is too late',
    'Send it once the meter is in.',
  ),
  disconnectionDate: event(3411, 'Disconnection Effective Date not valid', workDate),
  reconnectionDate: event(3411, 'Reconnection Effective Date not valid', workDate),
  removalDate: event(3411, 'Permanently Removed Effective Date not valid', workDate),
  connectionTooOld: event(
    3411,
    'New Connection may not be corrected - completion date too far in past',
    'Remove the delivery point instead.',
  ),
  removalTooOld: event(
    3411,
    'Removed MIRN may not be corrected - completion date too far in past',
    'Connect it under a new MIRN.',
  ),
  otherDate: event(
    3411,
    'Transaction to be corrected did not take place on specified date',
    'Give the day on which it took effect.',
  ),
  historyStart: event(3411, 'Invalid Start Date', 'Give a start that is not after the end.'),
  exists: event(3413, 'MIRN already exists', 'A MIRN is never used twice. Give a new one.'),
} satisfies Record<string, FaultKind>;

export const READ_EVENTS = {
  gap: event(
    3204,
    'StartDate does not dovetail',
    'Start where the last read ended, or where it started in order to replace it.',
  ),
  backwards: event(3205, 'Start Date not before End Date', 'Give a read date after the previous read date.'),
  future: event(3205, 'Gas Date may not be in the future', 'Send it once the meter has been read.'),
  type: event(3208, 'Invalid Meter Reading type', 'Use one of A, E, S, D.'),
  unknownMirn: event(3209, 'Invalid DPI', 'Check the MIRN, and that it is on your network in this market.'),
  checksum: event(
    3210,
    'Invalid Checksum for the Delivery Point Id',
    'Check both the MIRN and its checksum.',
  ),
  missing: event(3213, 'Mandatory Field Missing', 'Give it a value.'),
  value: event(3214, 'Invalid value for reading', 'Correct the value.'),
  date: event(3216, 'Invalid date format or date is missing', 'Give a real date as YYYY-MM-DD.'),
  deregistered: event(
    3410,
    'DPI Found in database but not active',
    'End the period on or before the day of removal.',
  ),
  tooOld: event(3655, 'Start Date too old', 'Settle so old a period outside the market.'),
  worse: event(
    3676,
    'Reading of better quality for this metering period already exists for this meter',
    'Replace an actual with an actual or a substitute, and a substitute with a substitute.',
  ),
} satisfies Record<string, FaultKind>;
