import { result } from '../../core/faults.ts';

/** Result codes 950 to 999. The code publishes none, so these are Linepack's own. */
export const ENWAVE_FAULTS = {
  fileName: result(
    951,
    'The file’s name is not in the standard form',
    'Name it as TYPE RRRR DDDD yymmdd nnn.csv: new retailer, distributor, date of the notice and batch.',
    'Enwave schedule 1',
  ),
  noRows: result(952, 'The file has no rows under its headings', 'Add a row for each MIRN.'),
  unknownMirn: result(
    953,
    'The MIRN is not in the Victorian register',
    'Check the MIRN with the distributor.',
  ),
  deregistered: result(
    954,
    'The MIRN has been permanently removed',
    'Ask the distributor for the premises’ present MIRN.',
    'Enwave cl 2.1.6',
  ),
  notRetailer: result(
    955,
    'Only a retailer can give a transfer notice',
    'Send it with the new retailer’s token.',
    'Enwave cl 3.3.1',
  ),
  alreadyCurrent: result(956, 'You are the current retailer', 'Check the MIRN.'),
  conflict: result(
    957,
    'Another transfer is open at this MIRN',
    'Give notice again once it has ended.',
    'Enwave cl 3.4.1(c)',
  ),
  notAsRegistered: result(
    958,
    'The notice differs from the register',
    'Leave the item out, or have the distributor correct the register.',
    'Enwave cl 3.3.1',
  ),
  otherNoticeDate: result(
    959,
    'The notice is dated by the day it was delivered',
    'Count its limits from that day. This is a warning only.',
    'Enwave cl 3.3.1',
  ),
  notBusinessDay: result(
    960,
    'The transfer date is not a business day',
    'Give a business day in Melbourne.',
    'Enwave cl 3.3.2',
  ),
  tooLate: result(
    961,
    'The transfer date is more than 65 business days after the notice',
    'Give an earlier date, or give notice nearer the time.',
    'Enwave cl 3.3.2(a)',
  ),
  tooEarly: result(
    962,
    'The transfer date is too soon after the notice',
    'Give a later date. A site that takes over 1 TJ a year needs 20 business days.',
    'Enwave cl 3.3.2(a)',
  ),
  tooOld: result(
    963,
    'The transfer date is more than 130 business days before the notice',
    'Settle so old an error outside the market.',
    'Enwave cl 3.3.2(b)',
  ),
  noRead: result(
    964,
    'No validated read was taken on the retrospective date',
    'Give the date of a read that is not an estimate.',
    'Enwave cl 3.3.2(b)',
  ),
  notCorrection: result(
    965,
    'A retrospective date is only for correcting an erroneous transfer',
    'Give a prospective date, or set correctsError to Y.',
    'Enwave cl 3.3.3',
  ),
  beforeCurrent: result(
    966,
    'The retrospective date is before the current retailer took the site',
    'Give a date in the current retailer’s period.',
  ),
  noTransfer: result(
    970,
    'You are party to no open transfer at this MIRN',
    'Check the MIRN and the case: the transfer may have ended.',
  ),
  wrongParty: result(
    971,
    'This message is another party’s to send',
    'Look at the case for your part in the transfer.',
  ),
  objectionLate: result(
    972,
    'The time to object has ended',
    'Take the matter up with the new retailer.',
    'Enwave cl 3.4.1(a)',
  ),
  ground: result(
    973,
    'This ground is not open to you',
    'Give a ground that the code allows to your part in the transfer.',
    'Enwave cl 3.4.1(c)',
  ),
  objectedAlready: result(
    974,
    'Your objection on this ground already stands',
    'Send nothing more until you withdraw it.',
  ),
  noObjection: result(
    975,
    'You have no such objection standing',
    'Check the ground, or leave it out.',
    'Enwave cl 3.4.2',
  ),
  resolvedDate: result(
    976,
    'The date of resolution is not between the objection and today',
    'Correct the date, or leave it out.',
    'Enwave cl 3.4.2(b)',
  ),
  withdrawnLate: result(
    977,
    'A notice can be withdrawn only before its transfer date',
    'Let it complete, and have the previous retailer correct it with a retrospective notice.',
    'Enwave cl 3.5.1',
  ),
  givenAlready: result(
    978,
    'This has been given already',
    'Send any correction to the other party directly.',
  ),
  notReady: result(
    979,
    'The transfer cannot be confirmed yet',
    'Wait for all three responses, and for every objection to be withdrawn.',
    'Enwave cl 3.7',
  ),
  otherDate: result(
    980,
    'The transfer date is neither the proposed date nor the advised read date',
    'Give one of the two, or withdraw and give a new notice.',
    'Enwave cl 3.7',
  ),
  pastDate: result(981, 'The date has passed', 'Give today or a later day.'),
  historyUnasked: result(
    982,
    'The notice does not ask for the consumption history',
    'Give the annual consumption alone: the history needs the customer’s consent.',
    'Enwave cl 3.2.4',
  ),
};
