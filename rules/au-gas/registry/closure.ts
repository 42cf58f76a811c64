import type { Closure } from '../../../schemas/core/cases/closure.ts';
import { closureNote, refuseAsEnded } from '../../core/cases/closure.ts';
import { accept } from '../../core/decision.ts';
import type { SiteProcess, SiteRuling, SiteStep } from './step.ts';

/** The operator closes a case at a MIRN. Its own process cancels it, and tells its parties. */
export function decideClosure(step: SiteStep<Closure>, processes: SiteProcess[]): SiteRuling {
  const { site, body } = step;
  const current = site?.cases.find(({ caseId }) => caseId === body.caseId);
  const process = processes.find(({ kind }) => kind === current?.kind);
  if (!site || !current || !process?.isOpen(current)) return refuseAsEnded(body);
  return accept(
    [{ case: current, note: closureNote(body) }, ...process.close(current, { ...step, site })],
    current.caseId,
  );
}
