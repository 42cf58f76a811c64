import type { FaultKind } from '../faults.ts';

/** Result codes 140 to 149: signing in, and managing logons. */
export const ACCESS_FAULTS = {
  signInRefused: {
    code: '140',
    message: 'The company, logon or password is wrong, or the logon is disabled',
    remedy: 'Try again, or ask your supervisor to reset your password.',
  },
  throttled: {
    code: '141',
    message: 'There have been too many attempts',
    remedy: 'Wait, or ask your supervisor to reset your password.',
    rule: 'SU-020',
  },
  weakPassword: {
    code: '142',
    message: 'The password is too easy to guess',
    remedy: 'Use a few unrelated words that you have not used here before.',
    rule: 'SU-010 requirement 4',
  },
  wrongPassword: { code: '143', message: 'That is not your current password', remedy: 'Type it again.' },
  lacksRight: {
    code: '144',
    message: 'Your logon lacks the right to do this',
    remedy: 'Ask your supervisor for it.',
    rule: 'SU-010 requirement 5',
  },
  crossSite: {
    code: '145',
    message: 'The request did not come from the console',
    remedy: 'Reload the page. A program should use a bearer token.',
  },
  passwordFirst: {
    code: '146',
    message: 'Your password is a temporary one',
    remedy: 'Change it before you do anything else.',
  },
  ownLogon: {
    code: '147',
    message: 'You cannot disable or reset your own logon, or take away its supervisor right',
    remedy: 'Change your password on your account page, or ask another supervisor.',
  },
} as const satisfies Record<string, FaultKind>;
