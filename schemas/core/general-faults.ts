import { result } from './faults.ts';

/** Result codes 100 to 199, and 670: faults that any process can find. */
export const GENERAL_FAULTS = {
  missing: result(101, 'A mandatory field is missing', 'Give the field a value.'),
  invalid: result(102, 'A value is not valid', 'Correct the value.'),
  unknownField: result(103, 'There is no such field', 'Remove it, or correct its spelling.'),
  unreadableBody: result(
    104,
    'The request cannot be read',
    'Send well-formed JSON with the header Content-Type: application/json.',
  ),
  tooLarge: result(105, 'The input is past a limit', 'Send it in smaller parts.'),
  keyReused: result(
    106,
    'This Idempotency-Key was used for a different message',
    'Use a new key for each new message.',
  ),
  unknownReference: result(
    107,
    'A code is not in the reference data',
    'Correct the code, or add it to the reference data.',
  ),
  duplicate: result(108, 'An entry appears twice', 'Keep one of the two.'),

  unauthenticated: result(
    110,
    'The token is missing, unknown or revoked',
    'Send the header Authorization: Bearer TOKEN with a current token.',
  ),
  forbidden: result(
    111,
    'Your roles do not allow this',
    'Use the token of a participant that holds the role today.',
  ),
  notFound: result(
    112,
    'There is no such thing, or it is not yours to see',
    'Check the address and the token.',
  ),
  clockBackwards: result(
    113,
    'The market clock only moves forward',
    'Give a later time, or start a new sandbox with --clock.',
  ),
  nothingOwed: result(
    114,
    'The case is not waiting on that',
    'Look at the case again: it may have moved on.',
  ),
  tooMany: result(
    115,
    'There have been too many requests',
    'Nothing was received. Send it again after the seconds that the Retry-After header gives.',
  ),
  internal: result(
    119,
    'Linepack could not finish the request',
    'Send it again with the same Idempotency-Key; tell the operator if it keeps failing.',
  ),

  notText: result(120, 'The file is not text', 'Save it as CSV, not as a workbook or an archive.'),
  unknownFile: result(121, 'The file is not of a kind that Linepack reads', 'The docs have every layout.'),
  brokenQuotes: result(
    122,
    'A quoted field is not closed properly',
    'Put the whole field in quotes, and double any quote inside it.',
  ),
  wrongSender: result(
    123,
    'The input names another participant as its sender',
    'Give your own participant code, or send it with that participant’s token.',
  ),
  wrongRowCount: result(
    124,
    'A stated number of rows differs from the rows that follow',
    'Correct the number, or send the missing rows.',
  ),
  unexpectedRow: result(
    125,
    'A row of this type does not belong here',
    'Follow the order of rows in the file’s layout.',
  ),
  extraFields: result(
    126,
    'The row has more fields than its layout',
    'Remove the extra fields, and put quotes around any text that holds a comma.',
  ),
  brokenArchive: result(
    127,
    'The archive cannot be read',
    'Make a plain ZIP with no password, or save a workbook as CSV.',
  ),
  brokenXml: result(
    128,
    'The XML is not well formed',
    'Close each element by its own name, and write & as &amp; and < as &lt; in text.',
  ),
  doctype: result(
    129,
    'The XML has a document type declaration',
    'Remove the DOCTYPE and any entities that it declares.',
  ),
  repeatedTransaction: result(
    130,
    'This has been received before, and was not applied again',
    'If it is new, give the transaction an id of its own, or else the file another name.',
  ),
  rejectedByRecipient: result(
    131,
    'The recipient has rejected a transaction',
    'Nothing is undone. Take it up with the operator.',
  ),
  idReused: result(
    132,
    'This transaction id was used for other content, so the transaction was not applied',
    'Send it again with an id of its own. Its acknowledgement only repeats that of the first.',
  ),
  unreadableFile: result(670, 'The file cannot be read', 'Give the path of a file that you may read.'),
};
