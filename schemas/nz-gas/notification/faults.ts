import type { FaultKind } from '../../core/faults.ts';
import { RESEND_LIMITS } from './files.ts';

/** Result codes 280 to 289. */
export const NOTIFICATION_FAULTS = {
  mandatory: {
    code: '280',
    message: 'This notification is mandatory for the role',
    remedy: 'Decline only those that the preferences list as optional.',
    rule: 'MP-020 rule 4',
  },
  roleNotHeld: {
    code: '281',
    message: 'The company does not hold the role',
    remedy: 'Set preferences for a distributor, retailer or meter owner, in the roles that it holds today.',
    rule: 'MP-020 rule 2',
  },
  periodBackwards: {
    code: '282',
    message: 'The period ends before it starts',
    remedy: 'Give an end date on or after the start date.',
  },
  periodTooLong: {
    code: '283',
    message: 'The period is too long to send again in one file',
    remedy: `Ask for at most ${RESEND_LIMITS.days} days at a time.`,
  },
} as const satisfies Record<string, FaultKind>;
