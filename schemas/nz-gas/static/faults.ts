import type { FaultKind } from '../../core/faults.ts';

/** Result codes 530 to 559: static data. */
export const STATIC_FAULTS = {
  unpublishedCode: {
    code: '530',
    message: 'The code is not in its table on the event date',
    remedy: 'Use a code from /v1/nz/static, or have its owner add it for that date.',
    rule: 'SD-020 to SD-050',
  },
  notYours: {
    code: '531',
    message: 'The code belongs to another participant',
    remedy: 'Give only your own codes.',
    rule: 'SD-030 to SD-050 rule 1',
  },
  overlap: {
    code: '532',
    message: 'Two date ranges of one code overlap',
    remedy: 'End the earlier range before the later one starts.',
    rule: 'SD-030 rule 4, SD-040 and SD-050 rule 5',
  },
  endDate: {
    code: '533',
    message: 'The end date is too early',
    remedy: 'Give a date after both today and the start date, or none.',
    rule: 'SD-030 to SD-050 processing 1',
  },
  ended: {
    code: '534',
    message: 'An end date that has been reached cannot be changed',
    remedy: 'Add a new date range for the code.',
    rule: 'SD-030 rule 6, SD-040 and SD-050 rule 7',
  },
  used: {
    code: '535',
    message: 'The range has started and the code has been used against an ICP',
    remedy: 'Give it an end date, and add a new range from the next day if the code goes on.',
    rule: 'SD-030 rules 6, 7 and 9, SD-040 and SD-050 rules 7, 8 and 10',
  },
  leftUndefined: {
    code: '536',
    message: 'ICPs would be left with a price code that is not defined',
    remedy: 'Move them to another code first, or add the following range in the same request.',
    rule: 'SD-040 and SD-050 rule 3',
  },
  noSuchEntry: {
    code: '537',
    message: 'The table has no entry with this code and start date',
    remedy: 'Give the start date as the table shows it.',
  },
  closedList: {
    code: '538',
    message: 'The registry’s rules turn on the codes of this list, so none can be added',
    remedy: 'Give one of its codes, to change that code’s dates or description.',
    rule: 'SD-020',
  },
  viewerAlone: {
    code: '539',
    message: 'A viewer can hold no other role',
    remedy: 'Remove the other roles, or end them before the viewer’s starts.',
    rule: '3.12',
  },
  gateTaken: {
    code: '540',
    message: 'Another distributor has this gas gate from the same date',
    remedy: 'End that entry, and give this one a later start date.',
    rule: 'SD-010 rule 1',
  },
} as const satisfies Record<string, FaultKind>;
