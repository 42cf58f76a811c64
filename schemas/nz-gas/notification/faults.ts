import { result } from '../../core/faults.ts';
import { RESEND_LIMITS } from './files.ts';

/** Result codes 280 to 289. */
export const NOTIFICATION_FAULTS = {
  mandatory: result(
    280,
    'This notification is mandatory for the role',
    'Decline only those that the preferences list as optional.',
    'MP-020 rule 4',
  ),
  roleNotHeld: result(
    281,
    'The company does not hold the role',
    'Set preferences for a distributor, retailer or meter owner, in the roles that it holds today.',
    'MP-020 rule 2',
  ),
  periodBackwards: result(
    282,
    'The period ends before it starts',
    'Give an end date on or after the start date.',
  ),
  periodTooLong: result(
    283,
    'The period is too long to send again in one file',
    `Ask for at most ${RESEND_LIMITS.days} days at a time.`,
  ),
};
