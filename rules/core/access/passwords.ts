import { ACCESS_FAULTS } from '../../../schemas/core/access/faults.ts';
import { PASSWORD_LENGTH } from '../../../schemas/core/access/rights.ts';
import { type Fault, fault } from '../../../schemas/core/faults.ts';

/** What people reach for first. At 15 characters, the common passwords are made of these. */
const OBVIOUS = [
  'password',
  'passw0rd',
  'linepack',
  'registry',
  'welcome',
  'letmein',
  'iloveyou',
  'admin',
  'correcthorsebatterystaple',
];
const RUNS = [
  '01234567890123456789',
  'abcdefghijklmnopqrstuvwxyz',
  'qwertyuiopasdfghjklzxcvbnm',
  '1q2w3e4r5t6y7u8i9o0p',
  '1qaz2wsx3edc4rfv5tgb',
];
const LEAST_UNFORESEEN = 8;

/** NIST SP 800-63B: length and a check against what is expected, with no rules of composition. */
export function passwordFaults(
  password: string,
  owner: { company: string; logon: string; name: string },
): Fault[] {
  const weak = (why: string): Fault[] => [fault(ACCESS_FAULTS.weakPassword, 'password', why)];
  const { least, most } = PASSWORD_LENGTH;
  const { length } = [...password.normalize('NFKC')];
  if (length < least || length > most) return weak(`it must have ${least} to ${most} characters`);

  const squeeze = (text: string): string => text.toLowerCase().replace(/[\s._@-]+/g, '');
  const known = [...OBVIOUS, owner.company, owner.logon, ...owner.name.split(' ')]
    .map(squeeze)
    .filter((word) => word.length > 2);
  const rest = known
    .reduce((left, word) => left.replaceAll(word, ''), squeeze(password))
    .replace(/(.+?)\1+/g, '$1');
  const foreseen = [...rest].length < LEAST_UNFORESEEN || RUNS.some((run) => run.includes(rest));
  return foreseen ? weak('it is little more than a name, a common word, a repetition or a run of keys') : [];
}
