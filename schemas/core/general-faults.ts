import type { FaultKind } from './faults.ts';

/** Result codes 100 to 199, and 670: faults that any process can find. */
export const GENERAL_FAULTS = {
  missing: { code: '101', message: 'A mandatory field is missing', remedy: 'Give the field a value.' },
  invalid: { code: '102', message: 'A value is not valid', remedy: 'Correct the value.' },
  unknownField: {
    code: '103',
    message: 'There is no such field',
    remedy: 'Remove it, or correct its spelling.',
  },
  unreadableBody: {
    code: '104',
    message: 'The request cannot be read',
    remedy: 'Send well-formed JSON with the header Content-Type: application/json.',
  },
  tooLarge: { code: '105', message: 'The input is past a limit', remedy: 'Send it in smaller parts.' },
  keyReused: {
    code: '106',
    message: 'This Idempotency-Key was used for a different message',
    remedy: 'Use a new key for each new message.',
  },
  unknownReference: {
    code: '107',
    message: 'A code is not in the reference data',
    remedy: 'Correct the code, or add it to the reference data.',
  },
  duplicate: { code: '108', message: 'An entry appears twice', remedy: 'Keep one of the two.' },

  unauthenticated: {
    code: '110',
    message: 'The token is missing, unknown or revoked',
    remedy: 'Send the header Authorization: Bearer TOKEN with a current token.',
  },
  forbidden: {
    code: '111',
    message: 'Your roles do not allow this',
    remedy: 'Use the token of a participant that holds the role today.',
  },
  notFound: {
    code: '112',
    message: 'There is no such thing, or it is not yours to see',
    remedy: 'Check the address and the token.',
  },
  clockBackwards: {
    code: '113',
    message: 'The market clock only moves forward',
    remedy: 'Give a later time, or start a new sandbox with --clock.',
  },
  nothingOwed: {
    code: '114',
    message: 'The case is not waiting on that',
    remedy: 'Look at the case again: it may have moved on.',
  },
  tooMany: {
    code: '115',
    message: 'There have been too many requests',
    remedy: 'Nothing was received. Send it again after the seconds that the Retry-After header gives.',
  },
  internal: {
    code: '119',
    message: 'Linepack could not finish the request',
    remedy: 'Send it again with the same Idempotency-Key; tell the operator if it keeps failing.',
  },

  notText: {
    code: '120',
    message: 'The file is not text',
    remedy: 'Save it as CSV, not as a workbook or an archive.',
  },
  unknownFile: {
    code: '121',
    message: 'The file is not of a kind that Linepack reads',
    remedy: 'The docs have every layout.',
  },
  brokenQuotes: {
    code: '122',
    message: 'A quoted field is not closed properly',
    remedy: 'Put the whole field in quotes, and double any quote inside it.',
  },
  wrongSender: {
    code: '123',
    message: 'The input names another participant as its sender',
    remedy: 'Give your own participant code, or send it with that participant’s token.',
  },
  wrongRowCount: {
    code: '124',
    message: 'A stated number of rows differs from the rows that follow',
    remedy: 'Correct the number, or send the missing rows.',
  },
  unexpectedRow: {
    code: '125',
    message: 'A row of this type does not belong here',
    remedy: 'Follow the order of rows in the file’s layout.',
  },
  extraFields: {
    code: '126',
    message: 'The row has more fields than its layout',
    remedy: 'Remove the extra fields, and put quotes around any text that holds a comma.',
  },
  brokenArchive: {
    code: '127',
    message: 'The archive cannot be read',
    remedy: 'Make a plain ZIP with no password, or save a workbook as CSV.',
  },
  brokenXml: {
    code: '128',
    message: 'The XML is not well formed',
    remedy: 'Close each element by its own name, and write & as &amp; and < as &lt; in text.',
  },
  doctype: {
    code: '129',
    message: 'The XML has a document type declaration',
    remedy: 'Remove the DOCTYPE and any entities that it declares.',
  },
  repeatedTransaction: {
    code: '130',
    message: 'This has been received before, and was not applied again',
    remedy: 'If it is new, give the transaction an id of its own, or else the file another name.',
  },
  rejectedByRecipient: {
    code: '131',
    message: 'The recipient has rejected a transaction',
    remedy: 'Nothing is undone. Take it up with the operator.',
  },
  idReused: {
    code: '132',
    message: 'This transaction id was used for other content, so the transaction was not applied',
    remedy: 'Send it again with an id of its own. Its acknowledgement only repeats that of the first.',
  },
  unreadableFile: {
    code: '670',
    message: 'The file cannot be read',
    remedy: 'Give the path of a file that you may read.',
  },
} as const satisfies Record<string, FaultKind>;
