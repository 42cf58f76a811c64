import { result } from './faults.ts';

/** Result codes 150 to 159: warnings that a message was accepted, and that some of it is not passed on as sent. */
export const TEXT_WARNINGS = {
  textChanged: result(
    150,
    'The recipient’s file cannot carry this text as it was written',
    'Write it in characters that the file can carry. The stored message has it as you sent it.',
  ),
  columnIgnored: result(
    151,
    'The layout has no such column, so its value is not passed on',
    'Correct the heading, or move the value to one of the layout’s columns.',
  ),
};

/** The mailbox type of the notice that lists such warnings for a file. */
export const WARNING_NOTICE = 'WARNING';
