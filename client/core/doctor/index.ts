import { asBusy, withoutParameters } from '../../../db/core/errors.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { checkJobs } from '../job-health.ts';
import { requireRole, type Session } from '../session.ts';
import { forMonitoring } from '../status.ts';
import type { Finding } from './finding.ts';
import { checkCalendars, checkConfiguration, checkPostgres } from './settings.ts';
import { checkFlow, checkLocks, checkReceipt } from './stalls.ts';
import { checkBacklog, checkTemporal } from './workflows.ts';

export type { Finding } from './finding.ts';
export { repairWorkflows, startAfresh } from './repair.ts';

const CHECKS: Record<string, (session: Session) => Promise<Finding[]>> = {
  'the configuration': checkConfiguration,
  PostgreSQL: checkPostgres,
  receipt: checkReceipt,
  locks: checkLocks,
  'the calendars': checkCalendars,
  Temporal: checkTemporal,
  'the backlog': checkBacklog,
  verdicts: checkFlow,
  jobs: checkJobs,
};

/** Checks the configuration, the servers, the calendars, and the cases against their workflows. It changes nothing. */
export async function examine(session: Session): Promise<Finding[]> {
  requireRole(session, [OPERATOR]);
  const monitoring = { ...session, engine: forMonitoring(session.engine) };
  const findings: Finding[] = [];
  for (const [what, checks] of Object.entries(CHECKS))
    findings.push(...(await checks(monitoring).catch((error) => [unchecked(what, error)])));
  return findings;
}

function unchecked(what: string, error: unknown): Finding {
  const cause = withoutParameters(error);
  const text = `Could not check ${what}: ${asBusy(cause)?.reason ?? (cause as Error).message}`;
  return {
    area: 'servers',
    state: 'fault',
    text,
    remedy: 'Mend the other faults, and run `linepack doctor` again.',
  };
}
