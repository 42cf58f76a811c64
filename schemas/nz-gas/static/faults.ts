import { result } from '../../core/faults.ts';

/** Result codes 530 to 559: static data. */
export const STATIC_FAULTS = {
  unpublishedCode: result(
    530,
    'The code is not in its table on the event date',
    'Use a code from /v1/nz/static, or have its owner add it for that date.',
    'SD-020 to SD-050',
  ),
  notYours: result(
    531,
    'The code belongs to another participant',
    'Give only your own codes.',
    'SD-030 to SD-050 rule 1',
  ),
  overlap: result(
    532,
    'Two date ranges of one code overlap',
    'End the earlier range before the later one starts.',
    'SD-030 rule 4, SD-040 and SD-050 rule 5',
  ),
  endDate: result(
    533,
    'The end date is too early',
    'Give a date after both today and the start date, or none.',
    'SD-030 to SD-050 processing 1',
  ),
  ended: result(
    534,
    'An end date that has been reached cannot be changed',
    'Add a new date range for the code.',
    'SD-030 rule 6, SD-040 and SD-050 rule 7',
  ),
  used: result(
    535,
    'The range has started and the code has been used against an ICP',
    'Give it an end date, and add a new range from the next day if the code goes on.',
    'SD-030 rules 6, 7 and 9, SD-040 and SD-050 rules 7, 8 and 10',
  ),
  leftUndefined: result(
    536,
    'ICPs would be left with a price code that is not defined',
    'Move them to another code first, or add the following range in the same request.',
    'SD-040 and SD-050 rule 3',
  ),
  noSuchEntry: result(
    537,
    'The table has no entry with this code and start date',
    'Give the start date as the table shows it.',
  ),
  closedList: result(
    538,
    'The registry’s rules turn on the codes of this list, so none can be added',
    'Give one of its codes, to change that code’s dates or description.',
    'SD-020',
  ),
  viewerAlone: result(
    539,
    'A viewer can hold no other role',
    'Remove the other roles, or end them before the viewer’s starts.',
    '3.12',
  ),
  gateTaken: result(
    540,
    'Another distributor has this gas gate from the same date',
    'End that entry, and give this one a later start date.',
    'SD-010 rule 1',
  ),
};
