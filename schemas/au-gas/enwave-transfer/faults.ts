import type { FaultKind } from '../../core/faults.ts';

/** Result codes 950 to 999. The code publishes none, so these are Linepack's own. */
export const ENWAVE_FAULTS = {
  fileName: {
    code: '951',
    message: 'The file’s name is not in the standard form',
    remedy:
      'Name it as TYPE RRRR DDDD yymmdd nnn.csv: new retailer, distributor, date of the notice and batch.',
    rule: 'Enwave schedule 1',
  },
  noRows: {
    code: '952',
    message: 'The file has no rows under its headings',
    remedy: 'Add a row for each MIRN.',
  },
  unknownMirn: {
    code: '953',
    message: 'The MIRN is not in the Victorian register',
    remedy: 'Check the MIRN with the distributor.',
  },
  deregistered: {
    code: '954',
    message: 'The MIRN has been permanently removed',
    remedy: 'Ask the distributor for the premises’ present MIRN.',
    rule: 'Enwave cl 2.1.6',
  },
  notRetailer: {
    code: '955',
    message: 'Only a retailer can give a transfer notice',
    remedy: 'Send it with the new retailer’s token.',
    rule: 'Enwave cl 3.3.1',
  },
  alreadyCurrent: { code: '956', message: 'You are the current retailer', remedy: 'Check the MIRN.' },
  conflict: {
    code: '957',
    message: 'Another transfer is open at this MIRN',
    remedy: 'Give notice again once it has ended.',
    rule: 'Enwave cl 3.4.1(c)',
  },
  notAsRegistered: {
    code: '958',
    message: 'The notice differs from the register',
    remedy: 'Leave the item out, or have the distributor correct the register.',
    rule: 'Enwave cl 3.3.1',
  },
  otherNoticeDate: {
    code: '959',
    message: 'The notice is dated by the day it was delivered',
    remedy: 'Count its limits from that day. This is a warning only.',
    rule: 'Enwave cl 3.3.1',
  },
  notBusinessDay: {
    code: '960',
    message: 'The transfer date is not a business day',
    remedy: 'Give a business day in Melbourne.',
    rule: 'Enwave cl 3.3.2',
  },
  tooLate: {
    code: '961',
    message: 'The transfer date is more than 65 business days after the notice',
    remedy: 'Give an earlier date, or give notice nearer the time.',
    rule: 'Enwave cl 3.3.2(a)',
  },
  tooEarly: {
    code: '962',
    message: 'The transfer date is too soon after the notice',
    remedy: 'Give a later date. A site that takes over 1 TJ a year needs 20 business days.',
    rule: 'Enwave cl 3.3.2(a)',
  },
  tooOld: {
    code: '963',
    message: 'The transfer date is more than 130 business days before the notice',
    remedy: 'Settle so old an error outside the market.',
    rule: 'Enwave cl 3.3.2(b)',
  },
  noRead: {
    code: '964',
    message: 'No validated read was taken on the retrospective date',
    remedy: 'Give the date of a read that is not an estimate.',
    rule: 'Enwave cl 3.3.2(b)',
  },
  notCorrection: {
    code: '965',
    message: 'A retrospective date is only for correcting an erroneous transfer',
    remedy: 'Give a prospective date, or set correctsError to Y.',
    rule: 'Enwave cl 3.3.3',
  },
  beforeCurrent: {
    code: '966',
    message: 'The retrospective date is before the current retailer took the site',
    remedy: 'Give a date in the current retailer’s period.',
  },
  noTransfer: {
    code: '970',
    message: 'You are party to no open transfer at this MIRN',
    remedy: 'Check the MIRN and the case: the transfer may have ended.',
  },
  wrongParty: {
    code: '971',
    message: 'This message is another party’s to send',
    remedy: 'Look at the case for your part in the transfer.',
  },
  objectionLate: {
    code: '972',
    message: 'The time to object has ended',
    remedy: 'Take the matter up with the new retailer.',
    rule: 'Enwave cl 3.4.1(a)',
  },
  ground: {
    code: '973',
    message: 'This ground is not open to you',
    remedy: 'Give a ground that the code allows to your part in the transfer.',
    rule: 'Enwave cl 3.4.1(c)',
  },
  objectedAlready: {
    code: '974',
    message: 'Your objection on this ground already stands',
    remedy: 'Send nothing more until you withdraw it.',
  },
  noObjection: {
    code: '975',
    message: 'You have no such objection standing',
    remedy: 'Check the ground, or leave it out.',
    rule: 'Enwave cl 3.4.2',
  },
  resolvedDate: {
    code: '976',
    message: 'The date of resolution is not between the objection and today',
    remedy: 'Correct the date, or leave it out.',
    rule: 'Enwave cl 3.4.2(b)',
  },
  withdrawnLate: {
    code: '977',
    message: 'A notice can be withdrawn only before its transfer date',
    remedy: 'Let it complete, and have the previous retailer correct it with a retrospective notice.',
    rule: 'Enwave cl 3.5.1',
  },
  givenAlready: {
    code: '978',
    message: 'This has been given already',
    remedy: 'Send any correction to the other party directly.',
  },
  notReady: {
    code: '979',
    message: 'The transfer cannot be confirmed yet',
    remedy: 'Wait for all three responses, and for every objection to be withdrawn.',
    rule: 'Enwave cl 3.7',
  },
  otherDate: {
    code: '980',
    message: 'The transfer date is neither the proposed date nor the advised read date',
    remedy: 'Give one of the two, or withdraw and give a new notice.',
    rule: 'Enwave cl 3.7',
  },
  pastDate: { code: '981', message: 'The date has passed', remedy: 'Give today or a later day.' },
  historyUnasked: {
    code: '982',
    message: 'The notice does not ask for the consumption history',
    remedy: 'Give the annual consumption alone: the history needs the customer’s consent.',
    rule: 'Enwave cl 3.2.4',
  },
} as const satisfies Record<string, FaultKind>;
