import { result } from '../faults.ts';

/** Result codes 140 to 149: signing in, and managing logons. */
export const ACCESS_FAULTS = {
  signInRefused: result(
    140,
    'The company, logon or password is wrong, or the logon is disabled',
    'Try again, or ask your supervisor to reset your password.',
  ),
  throttled: result(
    141,
    'There have been too many attempts',
    'Wait, or ask your supervisor to reset your password.',
    'SU-020',
  ),
  weakPassword: result(
    142,
    'The password is too easy to guess',
    'Use a few unrelated words that you have not used here before.',
    'SU-010 requirement 4',
  ),
  wrongPassword: result(143, 'That is not your current password', 'Type it again.'),
  lacksRight: result(
    144,
    'Your logon lacks the right to do this',
    'Ask your supervisor for it.',
    'SU-010 requirement 5',
  ),
  crossSite: result(
    145,
    'The request did not come from the console',
    'Reload the page. A program should use a bearer token.',
  ),
  passwordFirst: result(146, 'Your password is a temporary one', 'Change it before you do anything else.'),
  ownLogon: result(
    147,
    'You cannot disable or reset your own logon, or take away its supervisor right',
    'Change your password on your account page, or ask another supervisor.',
  ),
};
