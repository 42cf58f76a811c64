import type { Closure, ClosureMessage } from '../../../schemas/core/cases/closure.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import { REGISTRY } from '../../../schemas/nz-gas/registry/codes.ts';
import type { IcpRecord, Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import { closureNote, refuseAsEnded } from '../../core/cases/closure.ts';
import { endDeadlines } from '../../core/cases/deadlines.ts';
import { accept, type Step } from '../../core/decision.ts';
import { closureNotice } from '../closure-notice.ts';
import { caseOf } from './case.ts';
import type { SwitchMessage } from './decide.ts';
import { forward } from './forwarding.ts';
import { inProgress } from './progress.ts';
import type { SwitchRuling } from './step.ts';

/**
 * Closing never changes the register. A switch in progress is withdrawn. A completed one stands,
 * and the withdrawal or the reading that was proposed for it lapses.
 */
export function closeSwitch(
  { body, receivedAt, refData }: Step<Closure>,
  { switches }: IcpRecord,
): SwitchRuling {
  const current = switches.find(({ caseId }) => caseId === body.caseId);
  if (!current || !caseOf(current).open) return refuseAsEnded(body);
  const closed: Switch = {
    ...current,
    progress: inProgress(current) ? 'withdrawn' : current.progress,
    withdrawalBy: null,
    withdrawalAt: null,
    renegotiating: false,
    deadlines: endDeadlines(current.deadlines, receivedAt, 'dropped', refData),
  };
  // The verdict names no case, since the registry's reports count every message that has one as a retailer's.
  return accept([{ case: closed, note: closureNote(body) }]);
}

/** Both retailers get the GAW or GAC that ends the exchange, from the registry, and a notice with the reason. */
export function closureMail(message: ClosureMessage, before: Switch, now: Date): Mail[] {
  const { caseId, icp, oldRetailer, newRetailer, switchDate } = before;
  const retailers = [oldRetailer, newRetailer];
  const answer = (type: 'GAW' | 'GAC', fields: object): Mail[] => {
    const body = { icp, ...fields, userReference: 'Closed by the operator' };
    return forward({ ...message, type, sender: REGISTRY, body } as SwitchMessage, retailers, now);
  };
  const withdrawn = inProgress(before);
  return [
    ...(withdrawn || before.withdrawalBy ? answer('GAW', { responseCode: withdrawn ? 'A' : 'R' }) : []),
    ...(before.renegotiating ? answer('GAC', { switchDate, responseCode: 'R' }) : []),
    ...retailers.map((recipient) => closureNotice(message.body, icp, recipient, now)),
  ].map((mail) => ({ ...mail, caseId }));
}
