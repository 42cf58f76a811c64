import { preferencesOf, savePreferences } from '../../../db/nz-gas/notification/preferences.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { declinedFaults, inWords } from '../../../rules/nz-gas/notification/preferences.ts';
import { holdsRole } from '../../../rules/nz-gas/roles.ts';
import { fault } from '../../../schemas/core/faults.ts';
import type { PreferencesView } from '../../../schemas/nz-gas/notification/api.ts';
import { NOTIFICATION_FAULTS } from '../../../schemas/nz-gas/notification/faults.ts';
import {
  OPTIONAL_TOPICS,
  OWNER_ROLES,
  type OwnerRole,
  type Preferences,
  type SwitchDelivery,
} from '../../../schemas/nz-gas/notification/preferences.ts';
import { auditEvent } from '../../core/access/audit.ts';
import { postWaitingMail } from '../../core/mailbox/posting.ts';
import { refuseFaults } from '../../core/refusal.ts';
import { requireSupervisor, type Session } from '../../core/session.ts';

/** A company's own systems and logons may read its preferences, to know what to expect. */
export async function getPreferences(session: Session, company: string): Promise<PreferencesView> {
  if (session.caller.code !== company) requireSupervisor(session, company);
  const optional = ownerRolesOf(session, company).map((role) => [role, OPTIONAL_TOPICS[role]]);
  return { ...(await preferencesOf(session.engine.db, company)), optional: Object.fromEntries(optional) };
}

/** MP-010 to MP-030. Whatever is being held goes now, since it was held and written under the old settings. */
export async function setPreferences(
  session: Session,
  company: string,
  asked: Partial<Preferences>,
): Promise<PreferencesView> {
  requireSupervisor(session, company);
  const held = ownerRolesOf(session, company);
  const faults =
    held.length > 0
      ? declinedFaults(asked.declined ?? {}, held)
      : [fault(NOTIFICATION_FAULTS.roleNotHeld, null, `${company} cannot own an ICP`)];
  refuseFaults(faults);

  const change = { ...asked, ...(asked.switchDelivery && { switchDelivery: inOrder(asked.switchDelivery) }) };
  await session.engine.db.transaction(async (tx) => {
    await postWaitingMail(tx, session, company, true);
    await savePreferences(tx, company, change);
    const facts = {
      type: 'supervisorEvent',
      category: 'preferences',
      action: 'update',
      details: change,
    } as const;
    await auditEvent(tx, session, { ...facts, summary: inWords(change) }, company);
  });
  return getPreferences(session, company);
}

function inOrder({ times, bySender }: SwitchDelivery): SwitchDelivery {
  return { times: distinct(times).sort(), bySender };
}

function ownerRolesOf({ store, today }: Session, company: string): OwnerRole[] {
  return OWNER_ROLES.filter((role) => holdsRole(store.refData, company, role, today));
}
