import { type Fault, fault, when } from '../../../schemas/core/faults.ts';
import { NOTIFICATION_FAULTS } from '../../../schemas/nz-gas/notification/faults.ts';
import {
  type Declined,
  OPTIONAL_TOPICS,
  OWNER_ROLES,
  type OwnerRole,
  type Preferences,
} from '../../../schemas/nz-gas/notification/preferences.ts';

/** MP-020: only what section 3.9 makes optional may be declined, and only in a role that is held. */
export function declinedFaults(declined: Declined, held: OwnerRole[]): Fault[] {
  return OWNER_ROLES.flatMap((role) => {
    const topics = declined[role] ?? [];
    const field = `declined.${role}`;
    if (topics.length > 0 && !held.includes(role))
      return [fault(NOTIFICATION_FAULTS.roleNotHeld, field, role)];
    return topics.flatMap((topic, index) =>
      when(
        !OPTIONAL_TOPICS[role].includes(topic),
        NOTIFICATION_FAULTS.mandatory,
        `${field}[${index}]`,
        topic,
      ),
    );
  });
}

/** For the audit trail. */
export function inWords({ switchDelivery, overnight, declined, fileVersion }: Partial<Preferences>): string {
  const when = (held: boolean): string => (held ? 'overnight' : 'at once');
  const { times = [], bySender } = switchDelivery ?? {};
  const timed = `at ${times.join(', ')}${bySender ? ', in a file for each sender' : ''}`;
  const unwanted = OWNER_ROLES.filter((role) => declined?.[role]?.length).map(
    (role) => `${declined?.[role]?.join(', ')} as ${role}`,
  );
  return [
    switchDelivery && `Set switch messages to come ${times.length > 0 ? timed : 'at once'}`,
    overnight &&
      `Set online acknowledgements to come ${when(overnight.acknowledgements)}, and notifications ${when(overnight.notifications)}`,
    declined && `Declined these notifications: ${unwanted.join('; ') || 'none'}`,
    fileVersion && `Chose the ${fileVersion} file version`,
  ]
    .filter(Boolean)
    .join('. ');
}
