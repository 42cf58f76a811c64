import { undecidedAt } from '../../../db/core/inbox/undecided.ts';
import { lockSubjects } from '../../../db/core/locks.ts';
import { icpsWithMeters, recordsOf } from '../../../db/nz-gas/registry/maintenance.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { Ledger } from '../../../rules/nz-gas/registry/maintenance/ledger.ts';
import { isMaintenance, isMetering, metersIn } from '../../../rules/nz-gas/registry/maintenance/waiting.ts';
import type { SwitchMessage } from '../../../rules/nz-gas/switch/decide.ts';
import type { Received } from '../../../schemas/core/messages.ts';
import { NZ_REGISTRY } from '../../../schemas/nz-gas/registry/kind.ts';
import type { MaintenanceMessage } from '../../../schemas/nz-gas/registry/maintenance.ts';
import { type IcpRecord, NZ_SWITCH } from '../../../schemas/nz-gas/switch/switch.ts';
import type { Transaction } from '../../core/transaction.ts';
import { applySwitch } from '../switch/apply.ts';
import { applyMaintenance } from './apply.ts';

/**
 * Decides locked ICPs' undecided messages, maintenance and switching alike, in order of receipt
 * (3.7 rule 20). One that already has its verdict is not among them, which makes a repeat harmless.
 * A switch's workflow learns what was decided here when its own message is handed over.
 */
export async function decideWaiting(
  transaction: Transaction,
  icps: string[],
  throughId?: number,
): Promise<Ledger> {
  const { tx, store } = transaction;
  const waiting = await undecidedAt(tx, { kinds: [NZ_REGISTRY, NZ_SWITCH], subjects: icps, throughId });
  const involved = distinct([...icps, ...(await lockMeters(transaction, waiting))]);
  const ledger = new Ledger(store.refData, await recordsOf(tx, involved));

  const run: MaintenanceMessage[] = [];
  for (const message of waiting) {
    if (isMaintenance(message)) {
      run.push(message);
    } else {
      await applyMaintenance(transaction, ledger, run.splice(0));
      await applySwitch(transaction, ledger, message as SwitchMessage & { subject: string });
    }
  }
  await applyMaintenance(transaction, ledger, run);
  return ledger;
}

/** The same for one ICP, whose record it gives. */
export async function applyWaitingMessages(
  transaction: Transaction,
  icp: string,
  throughId?: number,
): Promise<IcpRecord> {
  return (await decideWaiting(transaction, [icp], throughId)).recordOf(icp);
}

/** Keeps two ICPs from being given one meter at once, and finds where the meters are now. No ICP is locked after this. */
async function lockMeters({ tx }: Transaction, waiting: Received[]): Promise<string[]> {
  const metering = waiting.filter(isMetering);
  if (metering.length === 0) return [];
  await lockSubjects(
    tx,
    metering.map(({ sender }) => `meters of ${sender}`),
  );
  return icpsWithMeters(tx, metersIn(metering));
}
