import type { Db } from '../../../db/core/connection.ts';
import { reserveMessageIds, saveIcps, switchMessageCounts } from '../../../db/nz-gas/import/save.ts';
import type { StagedIcp } from '../../../db/nz-gas/import/staging.ts';
import { loadHistories } from '../../../db/nz-gas/registry/events.ts';
import { icpOf, isHeld } from '../../../rules/nz-gas/import/icp.ts';
import { faultAt } from '../../../rules/nz-gas/import/read-row.ts';
import { isVisible } from '../../../rules/nz-gas/registry/history.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { IMPORT_FAULTS } from '../../../schemas/nz-gas/import/faults.ts';
import {
  IMPORT_LIMITS,
  type ImportedIcp,
  type ImportSummary,
} from '../../../schemas/nz-gas/import/import.ts';
import { SWITCH_MESSAGES } from '../../../schemas/nz-gas/switch/messages.ts';

export interface Importing {
  tx: Db;
  refData: ReferenceData;
  now: Date;
  dryRun: boolean;
  summary: ImportSummary;
  faults: Fault[];
}

/** Checks some ICPs and counts them. They are written unless a fault has been found, here or before. */
export async function importBatch(importing: Importing, batch: StagedIcp[]): Promise<void> {
  const { tx, refData, now, dryRun, summary, faults } = importing;
  const held = await loadHistories(
    tx,
    batch.map(({ icp }) => icp),
  );
  const messagesHeld = await switchMessageCounts(
    tx,
    [...held].flatMap(([icp, { length }]) => (length > 0 ? icp : [])),
  );
  const setting = { refData, now, nextMessageId: await messageIds(importing, batch) };

  const fresh: ImportedIcp[] = [];
  for (const { icp, rows, count } of batch) {
    if (count > rows.length) {
      const detail = `an ICP has at most ${IMPORT_LIMITS.rowsForOneIcp} rows, and this has ${count}`;
      faults.push({
        ...faultAt(rows[0], GENERAL_FAULTS.tooLarge, 'icp', detail),
        remedy: 'Leave out its replaced and reversed events.',
      });
      continue;
    }
    const read = icpOf(icp, rows, setting);
    const history = held.get(icp) ?? [];
    if (!read.ok) faults.push(...read.faults);
    else if (history.length === 0) fresh.push(read.value);
    else if (isHeld(read.value, history, messagesHeld.get(icp) ?? 0)) summary.alreadyThere += 1;
    else faults.push(faultAt(rows[0], IMPORT_FAULTS.alreadyRegistered, 'icp', icp));
  }
  for (const { history, switches } of fresh) {
    summary.icps += 1;
    summary.events += history.filter(isVisible).length;
    summary.switches += switches.length;
    summary.openSwitches += switches.filter(({ case: { open } }) => open).length;
  }
  if (!dryRun && faults.length === 0) await saveIcps(tx, fresh);
}

/** What will not be written needs only ids that differ. */
async function messageIds({ tx, dryRun }: Importing, batch: StagedIcp[]): Promise<() => number> {
  const messages = batch
    .flatMap(({ rows }) => rows)
    .filter(({ cells }) => (cells[2] ?? '').toUpperCase() in SWITCH_MESSAGES);
  const ids = dryRun ? [...messages.keys()] : await reserveMessageIds(tx, messages.length);
  return () => {
    const id = ids.shift();
    if (id === undefined) throw new Error('More switch messages were read than were counted.');
    return id;
  };
}
