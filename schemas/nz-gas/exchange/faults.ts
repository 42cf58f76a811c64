import type { FaultKind } from '../../core/faults.ts';

const NAMING = 'GI-030 file naming';

/** Result codes 560 to 639. */
export const EXCHANGE_FAULTS = {
  nameForm: {
    code: '560',
    message: 'The file’s name does not follow the convention',
    remedy: 'Name it Sender_Utility_Recipient_FileType_yyyymm_yyyymmdd_UniqueID.TXT.',
    rule: NAMING,
  },
  notOwnOutbox: {
    code: '561',
    message: 'The sender in the file’s name does not own the outbox',
    remedy: 'Start the name with your own participant code.',
    rule: `${NAMING} 1`,
  },
  unknownRecipient: {
    code: '562',
    message: 'The recipient in the file’s name is not a current participant',
    remedy: 'Give the recipient’s code from the participant register.',
    rule: `${NAMING} 2`,
  },
  nameCharacters: {
    code: '563',
    message: 'The file’s name holds a character that is not allowed',
    remedy: 'Use only letters, digits and full stops between the underscores.',
    rule: `${NAMING} 3`,
  },
  namePart: {
    code: '564',
    message: 'A part of the file’s name does not have its format',
    remedy: 'Correct that part of the name.',
    rule: NAMING,
  },

  notCheckable: {
    code: '570',
    message: 'The file is not an EIEP1, EIEP14B or retailer default file',
    remedy: 'Start it with the protocol’s HDR row, or send it under another file type and unchecked.',
  },
  nameDisagrees: {
    code: '571',
    message: 'The header and the file’s name disagree',
    remedy: 'Correct whichever is wrong.',
  },
  endsBeforeStart: {
    code: '572',
    message: 'A period ends before it starts',
    remedy: 'Correct the start or the end.',
  },
  recordCount: {
    code: '573',
    message: 'The file has too few or too many records of one type',
    remedy: 'Give as many as the protocol asks for.',
  },
  mustBeBlank: {
    code: '574',
    message: 'A field that must be blank here has a value',
    remedy: 'Leave it empty.',
  },
  forbiddenCharacter: {
    code: '575',
    message: 'A field holds a character that the protocol forbids',
    remedy: 'Write a semicolon for a comma, and keep the tilde for separating customers’ names.',
    rule: 'Default file specification 1',
  },
  otherVersion: {
    code: '576',
    message: 'The file is in a version of its protocol that Linepack does not read',
    remedy: 'Send it in the layout of the version that Linepack reads.',
  },

  statusNotOfKind: {
    code: '580',
    message: 'The status does not belong in this type of file',
    remedy: 'Use UB only in an as-billed file, and VA only in a normalised one.',
    rule: 'EIEP1 5',
  },
  chargeableDays: {
    code: '581',
    message: 'The chargeable days do not match the dates',
    remedy: 'Count both the start and the end date, and make the number negative for a reversal.',
    rule: 'EIEP1 3.1.9',
  },
  otherMonth: {
    code: '582',
    message: 'The row’s report month is not the header’s',
    remedy: 'Give the header’s month, even for a row with earlier dates.',
    rule: 'EIEP1 5',
  },
  alreadyOpened: {
    code: '583',
    message: 'The report month already has its initial file',
    remedy: 'Send status R to replace the month, or X to replace some of its ICPs.',
    rule: 'EIEP1 3.1.2',
  },
  nothingToAmend: {
    code: '584',
    message: 'No checked file has opened the report month',
    remedy: 'Send the whole month first, with status I or R, and have it checked.',
    rule: 'EIEP1 3.1.2',
  },

  danglingReference: {
    code: '590',
    message: 'No record has this identifier',
    remedy: 'Correct the identifier, or add the record.',
    rule: 'EIEP14B',
  },
  crossesMidnight: {
    code: '591',
    message: 'The schedule does not end after it starts',
    remedy: 'Write midnight at the end as 24:00, and use two schedules for a period that spans it.',
    rule: 'EIEP14B schedule',
  },
  tariffOverlaps: {
    code: '592',
    message: 'The tariff has two rates on the same day',
    remedy: 'Give the old rate a TARIFF_END_DATE before the new rate’s TARIFF_START_DATE.',
    rule: 'EIEP14B requirement 9',
  },
  notProductInformation: {
    code: '593',
    message: 'Only an EIEP14B file can be converted',
    remedy: 'Send a PRCSCHD file, as CSV or as JSON.',
  },

  // The rest are warnings, and refuse nothing.
  chargeDiffers: {
    code: '620',
    message: 'The network charge is not the units at the rate',
    remedy: 'Check the units, the rate and the charge.',
  },
  negativeDemand: {
    code: '621',
    message: 'A reversal has negative capacity or demand',
    remedy: 'Keep it positive: the negative days mark the reversal.',
    rule: 'EIEP1 3.1.9',
  },
  repeatedRow: {
    code: '622',
    message: 'An earlier row has the same ICP, tariff, dates and status',
    remedy: 'Remove one, unless they are different registers.',
    rule: 'EIEP1 3.1.4',
  },
  unlistedCode: {
    code: '623',
    message: 'The code is not one that the protocol lists',
    remedy: 'Correct it, unless the recipient has agreed to it.',
  },
  beyondAscii: {
    code: '624',
    message: 'A field holds a character outside US-ASCII',
    remedy: 'Replace it, unless the recipient has agreed to it.',
  },
  notCommas: {
    code: '625',
    message: 'The fields are not separated by commas',
    remedy: 'Save the file as comma delimited: the recipient gets it as it is.',
  },
  partialOverwrites: {
    code: '626',
    message: 'A partial file has overwritten the whole report month',
    remedy: 'Under the reconciliation variant, send every ICP each time.',
    rule: 'EIEP1 3.3.12',
  },
  notAsSpecified: {
    code: '627',
    message: 'Linepack could read this, but the protocol does not allow it',
    remedy: 'Correct it and send the file again if the recipient cannot read it: they get it as it is.',
  },
  readAsOwnVersion: {
    code: '628',
    message: 'The header states another version, but the file fits the layout that Linepack reads',
    remedy: 'Check that its fields mean the same in both versions.',
  },
} as const satisfies Record<string, FaultKind>;
