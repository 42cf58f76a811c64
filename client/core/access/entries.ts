import type { UserRow } from '../../../db/core/access/users.ts';
import type { AgentView, Right } from '../../../schemas/core/access/api.ts';
import type { AuditEntry } from '../../../schemas/core/access/audit.ts';

// How the audit trail records users, agents and access (QU-040).

const inWords = (rights: Right[]): string => rights.join(', ') || 'read only';

const ACCESS = {
  logon: 'Signed in',
  logoff: 'Signed out',
  logonDenied: 'Was refused sign-in',
  changePassword: 'Changed their password',
};

export function accessEntry(action: keyof typeof ACCESS): AuditEntry {
  return { type: 'userEvent', category: 'access', action, summary: ACCESS[action], details: {} };
}

export function userEntry(
  action: 'insert' | 'update' | 'disable' | 'resetPassword',
  { logon, name, company, rights, disabled, mustChangePassword }: UserRow,
): AuditEntry {
  const user = `the user ${logon} (${inWords(rights)})`;
  const summary = {
    insert: `Added ${user}`,
    update: `Changed ${user}`,
    disable: `Disabled ${user}`,
    resetPassword: `Reset the password of ${logon}`,
  }[action];
  const details = { logon, name, company, rights, disabled, mustChangePassword };
  return { type: 'dataChange', category: 'users', action, summary, details };
}

export function agentEntry(
  action: 'assign' | 'remove',
  { logon, company, rights }: Omit<AgentView, 'id'>,
): AuditEntry {
  const summary = {
    assign: `Made ${logon} at ${company} an agent (${inWords(rights)})`,
    remove: `Removed the agent ${logon} at ${company}`,
  }[action];
  return {
    type: 'supervisorEvent',
    category: 'agents',
    action,
    summary,
    details: { logon, company, rights },
  };
}
