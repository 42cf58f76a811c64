import { insertMessages } from '../../../db/core/inbox/messages.ts';
import { lockSubject } from '../../../db/core/locks.ts';
import { loadHistory, saveHistories } from '../../../db/nz-gas/registry/events.ts';
import { loadIcpRecord } from '../../../db/nz-gas/switch/switches.ts';
import { type ChangeContext, enterEvents, reverseEvent } from '../../../rules/nz-gas/registry/changes.ts';
import { checksumFaults } from '../../../rules/nz-gas/registry/checksum.ts';
import { isVisible } from '../../../rules/nz-gas/registry/history.ts';
import { readMaintenanceJson } from '../../../rules/nz-gas/registry/maintenance/read-json.ts';
import { meterLocationsOn } from '../../../rules/nz-gas/registry/reference-checks.ts';
import { stateOn } from '../../../rules/nz-gas/registry/state.ts';
import { caseOf, stageOf } from '../../../rules/nz-gas/switch/case.ts';
import { switchFromDeparted } from '../../../rules/nz-gas/switch/departure.ts';
import { switchUnderWay } from '../../../rules/nz-gas/switch/progress.ts';
import { type Checked, fault } from '../../../schemas/core/faults.ts';
import type { Receipt } from '../../../schemas/core/messages.ts';
import type { IcpView } from '../../../schemas/nz-gas/registry/api.ts';
import type { AuditStamp, IcpEvent, IcpHistory, NewEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import { NZ_REGISTRY } from '../../../schemas/nz-gas/registry/kind.ts';
import { MAINTENANCE, type MaintenanceType } from '../../../schemas/nz-gas/registry/maintenance.ts';
import type { MeterLocation } from '../../../schemas/nz-gas/registry/reference.ts';
import { queueClosure } from '../../core/cases/close.ts';
import { receiveMessage } from '../../core/inbox/receive.ts';
import { inboxRow } from '../../core/inbox/store.ts';
import { orRefuse, Refusal, refuseFaults } from '../../core/refusal.ts';
import type { Session } from '../../core/session.ts';
import { requireRole } from '../session.ts';

const MOVED = 'The operator has taken the ICP from a retailer whose role has ended';

/** The ICP's state on a date. A switch under way is always shown (RS-010 rule 11, RW-010 rule 11). */
export async function getIcp({ engine, today }: Session, icp: string, on = today): Promise<IcpView> {
  const { history, switches } = await loadIcpRecord(engine.db, icp);
  const state = stateOn(history, on);
  if (!state) throw unknown(icp, history.length > 0 ? `${icp} did not exist on ${on}` : icp);
  const underWay = switchUnderWay(switches);
  return {
    icp,
    ...state,
    switchInProgress: underWay !== undefined,
    switchStage: underWay ? stageOf(underWay) : null,
  };
}

/** Every event, the replaced and reversed included, with its audit trail (3.7 rule 12). */
export async function getIcpHistory({ engine }: Session, icp: string): Promise<IcpHistory> {
  const items = await loadHistory(engine.db, icp);
  if (items.length === 0) throw unknown(icp, icp);
  return { icp, items: items.filter(isVisible) };
}

export function enterIcpEvents(session: Session, icp: string, events: NewEvent[]): Promise<IcpHistory> {
  return changeHistory(session, icp, { events }, (context) => enterEvents(events, context));
}

export function reverseIcpEvent(session: Session, icp: string, number: number): Promise<IcpHistory> {
  return changeHistory(session, icp, { reverses: number }, (context) => reverseEvent(number, context));
}

export function listMeterLocations({ store, today }: Session): MeterLocation[] {
  return meterLocationsOn(store.refData, today);
}

export function stampOf({ caller, user, now }: Session): AuditStamp {
  return { by: caller.code, at: now.toISOString(), method: 'online', user: user?.logon ?? caller.code };
}

async function changeHistory(
  session: Session,
  icp: string,
  request: object,
  change: (context: ChangeContext) => Checked<IcpEvent[]>,
): Promise<IcpHistory> {
  const { engine, store, today } = session;
  refuseFaults(checksumFaults(icp));
  return engine.db.transaction(async (tx) => {
    await lockSubject(tx, icp);
    const { history, switches } = await loadIcpRecord(tx, icp);
    const underWay = switchUnderWay(switches) !== undefined;
    const context = { history, refData: store.refData, today, stamp: stampOf(session) };
    const changed = change({ ...context, switchUnderWay: underWay });
    // A switch away from a departed retailer gives way to the change, and is closed.
    const inTheWay = changed.ok ? undefined : switchFromDeparted({ history, switches }, store.refData, today);
    const items = orRefuse(inTheWay ? change({ ...context, switchUnderWay: false }) : changed);
    if (inTheWay) await queueClosure(tx, session, caseOf(inTheWay), MOVED);
    await saveHistories(tx, [{ icp, before: history, after: items }]);
    // It stands among the ICP's messages, so that a file sent again afterwards is not taken for a retry.
    const entry = { type: 'OperatorEntry', subject: icp, raw: JSON.stringify(request), faults: [] };
    await insertMessages(tx, [
      inboxRow(entry, { kind: NZ_REGISTRY, sender: session.caller.code, receivedAt: session.now }),
    ]);
    return { icp, items: items.filter(isVisible) };
  });
}

function unknown(icp: string, detail: string): Refusal {
  const [mistyped] = checksumFaults(icp);
  return new Refusal('notFound', [mistyped ?? fault(REGISTRY_FAULTS.unknownIcp, 'icp', detail)]);
}

export function sendMaintenance(
  session: Session,
  type: MaintenanceType,
  body: unknown,
  idempotencyKey?: string,
): Promise<Receipt> {
  requireRole(session, [MAINTENANCE[type].role]);
  return receiveMessage(
    session,
    NZ_REGISTRY,
    readMaintenanceJson(type, body, session.user?.logon),
    idempotencyKey,
  );
}
