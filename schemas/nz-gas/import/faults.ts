import { result } from '../../core/faults.ts';

/** Result codes 660 to 669: what `linepack import` and `linepack check` find for themselves. */
export const IMPORT_FAULTS = {
  notEventFile: result(
    660,
    'The file is not a PR-030 event detail report',
    'Give the report as the registry writes it: CSV that starts with HDR,RSEVENTDTL.',
  ),
  auditNumberReused: result(
    661,
    'Two different rows of an ICP have one event type and audit number',
    'Give files that were exported at one time and in one file version.',
  ),
  twoActive: result(
    662,
    'An ICP has two active events of one type and date',
    'Mark the earlier as Replaced or Reversed.',
    '3.7 rule 8',
  ),
  stateDisagrees: result(
    663,
    'The reversal and replacement fields do not fit the event’s state',
    'Leave them blank if it is active. Otherwise give when and by whom, and any replacement.',
  ),
  eventMissing: result(
    664,
    'A row needs an event that is in none of the files',
    'Export every event type and date, with reversed and replaced events, and give all the files.',
  ),
  unsoundHistory: result(
    665,
    'An ICP’s events do not make a whole history',
    'Export every event type and date for the ICP, and give all the files.',
    '3.11 rules 1, 13 and 15',
  ),
  ownerUnknown: result(
    666,
    'Nothing says which participant is responsible for an event',
    'Put its participant code in Created By.',
  ),
  switchRefused: result(
    667,
    'A switch message breaks the protocol',
    'Add the messages that are missing before it, correct it, or leave out a closed switch’s messages.',
  ),
  enteredInFuture: result(
    668,
    'The time is later than the market’s clock',
    'Correct it, or move a sandbox’s clock past it.',
  ),
  alreadyRegistered: result(
    669,
    'The ICP is in the register already, with another history',
    'Leave out its rows, or import into a store that does not have it.',
  ),
};
