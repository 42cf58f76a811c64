import { forgetAttempts } from '../../../db/core/access/attempts.ts';
import { deleteSessionsOf } from '../../../db/core/access/sessions.ts';
import { insertUser, selectUsers, type UserRow, updateUser } from '../../../db/core/access/users.ts';
import type { NewUser, UserChange, UserView, UserWithPassword } from '../../../schemas/core/access/api.ts';
import { ACCESS_FAULTS } from '../../../schemas/core/access/faults.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { invalid, Refusal } from '../refusal.ts';
import { requireSupervisor, type Session } from '../session.ts';
import { auditEvent } from './audit.ts';
import { userEntry } from './entries.ts';
import { hashPassword } from './hashes.ts';
import { temporaryPassword, withNewPassword } from './passwords.ts';

export async function listUsers(session: Session, company: string): Promise<UserView[]> {
  requireSupervisor(session, company);
  return (await selectUsers(session.engine.db, company)).map(viewOf);
}

/** SU-010. The user replaces the temporary password on first signing in, so the supervisor never knows theirs. */
export async function addUser(session: Session, company: string, user: NewUser): Promise<UserWithPassword> {
  requireSupervisor(session, company);
  const password = temporaryPassword();
  const passwordHashes = [await hashPassword(password)];
  return session.engine.db.transaction(async (tx) => {
    const row = await insertUser(tx, { ...user, company, passwordHashes, mustChangePassword: true });
    if (!row)
      throw new Refusal('invalid', [
        { ...fault(GENERAL_FAULTS.duplicate, 'logon', user.logon), remedy: 'Choose another logon.' },
      ]);
    await auditEvent(tx, session, userEntry('insert', row), company);
    return { ...viewOf(row), temporaryPassword: password };
  });
}

/** SU-010 and SU-020 */
export function changeUser(
  session: Session,
  company: string,
  id: number,
  change: UserChange,
): Promise<UserView> {
  requireSupervisor(session, company);
  if (id === session.user?.id && (change.disabled || change.rights?.includes('supervisor') === false)) {
    throw invalid(ACCESS_FAULTS.ownLogon);
  }
  return session.engine.db.transaction(async (tx) => {
    const row = await updateUser(tx, company, id, change);
    if (!row) throw Refusal.because('notFound', `user ${id}`);
    await auditEvent(tx, session, userEntry(change.disabled ? 'disable' : 'update', row), company);
    return viewOf(row);
  });
}

/** SU-030 */
export async function resetPassword(
  session: Session,
  company: string,
  id: number,
): Promise<UserWithPassword> {
  requireSupervisor(session, company);
  if (id === session.user?.id) throw invalid(ACCESS_FAULTS.ownLogon);
  const password = temporaryPassword();
  const hash = await hashPassword(password);
  return session.engine.db.transaction(async (tx) => {
    const row = await updateUser(tx, company, id, { disabled: false, mustChangePassword: true });
    if (!row) throw Refusal.because('notFound', `user ${id}`);
    await updateUser(tx, company, id, { passwordHashes: withNewPassword(hash, row) });
    await forgetAttempts(tx, row);
    await deleteSessionsOf(tx, id);
    await auditEvent(tx, session, userEntry('resetPassword', row), company);
    return { ...viewOf(row), temporaryPassword: password };
  });
}

function viewOf(row: UserRow & { locked?: boolean }): UserView {
  const { logon, name, rights, disabled, locked = false } = row;
  return { id: String(row.id), logon, name, rights, disabled, locked };
}
