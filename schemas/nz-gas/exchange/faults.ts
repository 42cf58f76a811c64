import { result } from '../../core/faults.ts';

const NAMING = 'GI-030 file naming';

/** Result codes 560 to 639. */
export const EXCHANGE_FAULTS = {
  nameForm: result(
    560,
    'The file’s name does not follow the convention',
    'Name it Sender_Utility_Recipient_FileType_yyyymm_yyyymmdd_UniqueID.TXT.',
    NAMING,
  ),
  notOwnOutbox: result(
    561,
    'The sender in the file’s name does not own the outbox',
    'Start the name with your own participant code.',
    `${NAMING} 1`,
  ),
  unknownRecipient: result(
    562,
    'The recipient in the file’s name is not a current participant',
    'Give the recipient’s code from the participant register.',
    `${NAMING} 2`,
  ),
  nameCharacters: result(
    563,
    'The file’s name holds a character that is not allowed',
    'Use only letters, digits and full stops between the underscores.',
    `${NAMING} 3`,
  ),
  namePart: result(
    564,
    'A part of the file’s name does not have its format',
    'Correct that part of the name.',
    NAMING,
  ),

  notCheckable: result(
    570,
    'The file is not an EIEP1, EIEP14B or retailer default file',
    'Start it with the protocol’s HDR row, or send it under another file type and unchecked.',
  ),
  nameDisagrees: result(571, 'The header and the file’s name disagree', 'Correct whichever is wrong.'),
  endsBeforeStart: result(572, 'A period ends before it starts', 'Correct the start or the end.'),
  recordCount: result(
    573,
    'The file has too few or too many records of one type',
    'Give as many as the protocol asks for.',
  ),
  mustBeBlank: result(574, 'A field that must be blank here has a value', 'Leave it empty.'),
  forbiddenCharacter: result(
    575,
    'A field holds a character that the protocol forbids',
    'Write a semicolon for a comma, and keep the tilde for separating customers’ names.',
    'Default file specification 1',
  ),
  otherVersion: result(
    576,
    'The file is in a version of its protocol that Linepack does not read',
    'Send it in the layout of the version that Linepack reads.',
  ),

  statusNotOfKind: result(
    580,
    'The status does not belong in this type of file',
    'Use UB only in an as-billed file, and VA only in a normalised one.',
    'EIEP1 5',
  ),
  chargeableDays: result(
    581,
    'The chargeable days do not match the dates',
    'Count both the start and the end date, and make the number negative for a reversal.',
    'EIEP1 3.1.9',
  ),
  otherMonth: result(
    582,
    'The row’s report month is not the header’s',
    'Give the header’s month, even for a row with earlier dates.',
    'EIEP1 5',
  ),
  alreadyOpened: result(
    583,
    'The report month already has its initial file',
    'Send status R to replace the month, or X to replace some of its ICPs.',
    'EIEP1 3.1.2',
  ),
  nothingToAmend: result(
    584,
    'No checked file has opened the report month',
    'Send the whole month first, with status I or R, and have it checked.',
    'EIEP1 3.1.2',
  ),

  danglingReference: result(
    590,
    'No record has this identifier',
    'Correct the identifier, or add the record.',
    'EIEP14B',
  ),
  crossesMidnight: result(
    591,
    'The schedule does not end after it starts',
    'Write midnight at the end as 24:00, and use two schedules for a period that spans it.',
    'EIEP14B schedule',
  ),
  tariffOverlaps: result(
    592,
    'The tariff has two rates on the same day',
    'Give the old rate a TARIFF_END_DATE before the new rate’s TARIFF_START_DATE.',
    'EIEP14B requirement 9',
  ),
  notProductInformation: result(
    593,
    'Only an EIEP14B file can be converted',
    'Send a PRCSCHD file, as CSV or as JSON.',
  ),

  // The rest are warnings, and refuse nothing.
  chargeDiffers: result(
    620,
    'The network charge is not the units at the rate',
    'Check the units, the rate and the charge.',
  ),
  negativeDemand: result(
    621,
    'A reversal has negative capacity or demand',
    'Keep it positive: the negative days mark the reversal.',
    'EIEP1 3.1.9',
  ),
  repeatedRow: result(
    622,
    'An earlier row has the same ICP, tariff, dates and status',
    'Remove one, unless they are different registers.',
    'EIEP1 3.1.4',
  ),
  unlistedCode: result(
    623,
    'The code is not one that the protocol lists',
    'Correct it, unless the recipient has agreed to it.',
  ),
  beyondAscii: result(
    624,
    'A field holds a character outside US-ASCII',
    'Replace it, unless the recipient has agreed to it.',
  ),
  notCommas: result(
    625,
    'The fields are not separated by commas',
    'Save the file as comma delimited: the recipient gets it as it is.',
  ),
  partialOverwrites: result(
    626,
    'A partial file has overwritten the whole report month',
    'Under the reconciliation variant, send every ICP each time.',
    'EIEP1 3.3.12',
  ),
  notAsSpecified: result(
    627,
    'Linepack could read this, but the protocol does not allow it',
    'Correct it and send the file again if the recipient cannot read it: they get it as it is.',
  ),
  readAsOwnVersion: result(
    628,
    'The header states another version, but the file fits the layout that Linepack reads',
    'Check that its fields mean the same in both versions.',
  ),
};
