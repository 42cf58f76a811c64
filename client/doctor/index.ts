import { OPERATOR } from '../../schemas/participants.ts';
import { requireRole, type Session } from '../session.ts';
import type { Finding } from './finding.ts';
import { checkCalendars, checkConfiguration, checkPostgres } from './settings.ts';
import { checkBacklog, checkTemporal } from './workflows.ts';

export type { Finding } from './finding.ts';
export { repairWorkflows, startAfresh } from './repair.ts';

/** Checks the configuration, the servers, the calendars, and the cases against their workflows. It changes nothing. */
export async function examine(session: Session): Promise<Finding[]> {
  requireRole(session, [OPERATOR]);
  const findings: Finding[] = [];
  for (const checks of [checkConfiguration, checkPostgres, checkCalendars, checkTemporal, checkBacklog])
    findings.push(...(await checks(session)));
  return findings;
}
