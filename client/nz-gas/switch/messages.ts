import { SNAPSHOT } from '../../../db/core/connection.ts';
import { undecidedAt } from '../../../db/core/inbox/undecided.ts';
import { icpsWithMeters, recordsOf } from '../../../db/nz-gas/registry/maintenance.ts';
import { viewOfDeadline } from '../../../rules/core/cases/views.ts';
import { caseChanges } from '../../../rules/core/changes.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { Ledger } from '../../../rules/nz-gas/registry/maintenance/ledger.ts';
import { isMaintenance, metersIn } from '../../../rules/nz-gas/registry/maintenance/waiting.ts';
import type { SwitchMessage } from '../../../rules/nz-gas/switch/decide.ts';
import { readSwitchJson } from '../../../rules/nz-gas/switch/read-json.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { DryRun, Receipt } from '../../../schemas/core/messages.ts';
import { NZ_REGISTRY } from '../../../schemas/nz-gas/registry/kind.ts';
import type { MessageType } from '../../../schemas/nz-gas/switch/messages.ts';
import { NZ_SWITCH } from '../../../schemas/nz-gas/switch/switch.ts';
import { receiveMessage } from '../../core/inbox/receive.ts';
import { requireRole, type Session } from '../session.ts';

export function sendSwitchMessage(
  session: Session,
  type: MessageType,
  body: unknown,
  idempotencyKey?: string,
): Promise<Receipt> {
  requireRole(session, ['retailer']);
  return receiveMessage(session, NZ_SWITCH, readSwitchJson(type, body), idempotencyKey);
}

/** The verdict that a message would get now, and the breaches it would cause or come too late for. */
export async function trySwitchMessage(session: Session, type: MessageType, body: unknown): Promise<DryRun> {
  requireRole(session, ['retailer']);
  const { store, caller, now } = session;
  const refused = (errors: Fault[]): DryRun => ({ dryRun: true, accepted: false, errors, breaches: [] });
  const arrival = readSwitchJson(type, body);
  if (arrival.faults) return refused(arrival.faults);

  const ledger = await afterWaitingMessages(session, arrival.subject);
  const message = { id: 0, type, sender: caller.code, receivedAt: now, body: arrival.body, file: null };
  const changes = ledger.applySwitch(arrival.subject, message as SwitchMessage);
  const { faults = [], caseId } = changes.verdicts[0] ?? {};
  if (faults.length > 0) return refused(faults);
  const breaches = caseChanges(changes)
    .cases.filter(({ after }) => after.id === caseId)
    .flatMap(({ after, deadlinesBefore }) =>
      after.deadlines.filter((each) => each.status === 'breached' && !deadlinesBefore.includes(each)),
    );
  return {
    dryRun: true,
    accepted: true,
    errors: [],
    breaches: breaches.map((each) => viewOfDeadline(each, now, store.refData)),
  };
}

/** A real message would queue behind the ICP's switching and maintenance in the inbox, so a trial does too. */
function afterWaitingMessages({ engine, store }: Session, icp: string): Promise<Ledger> {
  return engine.db.transaction(async (tx) => {
    const waiting = await undecidedAt(tx, { kinds: [NZ_REGISTRY, NZ_SWITCH], subjects: [icp] });
    const involved = distinct([icp, ...(await icpsWithMeters(tx, metersIn(waiting)))]);
    const ledger = new Ledger(store.refData, await recordsOf(tx, involved));
    for (const message of waiting) {
      if (isMaintenance(message)) ledger.maintain(message);
      else ledger.applySwitch(icp, message as SwitchMessage);
    }
    return ledger;
  }, SNAPSHOT);
}
