import { optional } from '../../core/layouts/field.ts';
import { date, oneOf, optionalText, text, time, whole, word } from '../../core/layouts/fields.ts';
import { layout } from '../../core/layouts/layout.ts';
import { participantCode } from '../../core/participants.ts';
import { icp } from '../registry/icp.ts';
import { PARAMETERS } from '../registry/parameters.ts';
import { SWITCH_TYPES } from '../switch/codes.ts';
import { SWITCH_FAULTS } from '../switch/faults.ts';

/** PR-060's common file types, as patterns for the type in a file's header. */
export const LOGGED_TYPES = {
  acknowledgements: ['RSACK'],
  notifications: ['RSNOTIFY'],
  switching: ['R_SWITCH___'],
  icpLists: ['R_ICPLIST', 'RSICPMONTH_', 'R_SNAPSHOT'],
};

/** PR-060 */
export const FILE_LOG = layout('DET', {
  fileName: text('File Name', 200),
  action: word('Action', ['Received', 'Rejected', 'Processed', 'Sent']),
  date: date('Date Actioned'),
  time: time('Time Actioned'),
});

/** PR-180's name for each user event of the audit trail. */
export const USER_EVENTS = {
  logon: 'Logon',
  logoff: 'Logoff',
  logonDenied: 'Log Fail',
  changePassword: 'Password',
};

export const USER_ACTIVITY = layout('DET', {
  date: date('Audit Date'),
  time: time('Audit Time'),
  type: word('Activity Type', Object.values(USER_EVENTS)),
  participant: participantCode('Participant Code'),
  user: optionalText('User Code', 60),
  description: text('Description', 100),
});

/** PR-210 */
export const SWITCH_LENGTH = layout('DET', {
  icp,
  switchType: oneOf('Switch Type', SWITCH_TYPES),
  oldRetailer: participantCode('Losing Retailer'),
  newRetailer: participantCode('Gaining Retailer'),
  gntOn: date('GNT Received Date'),
  gtnOn: date('GTN Received Date'),
  switchDate: date('Effective Switch Date'),
  allocationGroup: PARAMETERS.retailer.allocationGroup,
  status: optional(PARAMETERS.status.status),
  gasGate: PARAMETERS.network.gasGate,
  length: whole('Switch Length', 5),
  withdrawn: optional(oneOf('Switch Withdrawal', { W: 'Withdrawn' })),
});

/** PR-240's field in error, by the result code that refused the GTN. */
export const MISMATCHES = {
  [SWITCH_FAULTS.meterIdentifier.code]: 'MI',
  [SWITCH_FAULTS.meterPressure.code]: 'MP',
  [SWITCH_FAULTS.registerDigits.code]: 'RD',
  [SWITCH_FAULTS.registerMultiplier.code]: 'RM',
};

export const METER_MISMATCH = layout('DET', {
  eventDate: date('GTN Event Date'),
  entryDate: date('GTN Entry Date'),
  icp,
  oldRetailer: participantCode('GTN Responsible Retailer Code'),
  newRetailer: participantCode('Gaining Retailer Code'),
  meterOwner: participantCode('Responsible Meter Owner'),
  field: oneOf('Field in Error', {
    MI: 'Meter identifier',
    MP: 'Meter pressure',
    RD: 'Register reading digits',
    RM: 'Register multiplier',
  }),
});
