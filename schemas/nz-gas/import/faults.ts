import type { FaultKind } from '../../core/faults.ts';

/** Result codes 660 to 669: what `linepack import` and `linepack check` find for themselves. */
export const IMPORT_FAULTS = {
  notEventFile: {
    code: '660',
    message: 'The file is not a PR-030 event detail report',
    remedy: 'Give the report as the registry writes it: CSV that starts with HDR,RSEVENTDTL.',
  },
  auditNumberReused: {
    code: '661',
    message: 'Two different rows of an ICP have one event type and audit number',
    remedy: 'Give files that were exported at one time and in one file version.',
  },
  twoActive: {
    code: '662',
    message: 'An ICP has two active events of one type and date',
    remedy: 'Mark the earlier as Replaced or Reversed.',
    rule: '3.7 rule 8',
  },
  stateDisagrees: {
    code: '663',
    message: 'The reversal and replacement fields do not fit the event’s state',
    remedy: 'Leave them blank if it is active. Otherwise give when and by whom, and any replacement.',
  },
  eventMissing: {
    code: '664',
    message: 'A row needs an event that is in none of the files',
    remedy: 'Export every event type and date, with reversed and replaced events, and give all the files.',
  },
  unsoundHistory: {
    code: '665',
    message: 'An ICP’s events do not make a whole history',
    remedy: 'Export every event type and date for the ICP, and give all the files.',
    rule: '3.11 rules 1, 13 and 15',
  },
  ownerUnknown: {
    code: '666',
    message: 'Nothing says which participant is responsible for an event',
    remedy: 'Put its participant code in Created By.',
  },
  switchRefused: {
    code: '667',
    message: 'A switch message breaks the protocol',
    remedy:
      'Add the messages that are missing before it, correct it, or leave out a closed switch’s messages.',
  },
  enteredInFuture: {
    code: '668',
    message: 'The time is later than the market’s clock',
    remedy: 'Correct it, or move a sandbox’s clock past it.',
  },
  alreadyRegistered: {
    code: '669',
    message: 'The ICP is in the register already, with another history',
    remedy: 'Leave out its rows, or import into a store that does not have it.',
  },
} as const satisfies Record<string, FaultKind>;
