import { type Db, withoutParameters } from '../../../db/core/connection.ts';
import { lockMarket } from '../../../db/core/locks.ts';
import { noteAmendment, readStore } from '../../../db/core/store/store.ts';
import { keepToIndexes, refreshStatistics } from '../../../db/nz-gas/import/save.ts';
import { openStaging, stage, stagedIcps } from '../../../db/nz-gas/import/staging.ts';
import { listed } from '../../../rules/core/files/listed.ts';
import { eventRowsOf } from '../../../rules/nz-gas/import/read-file.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { Source } from '../../../schemas/core/files.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { EventRow, ImportSummary } from '../../../schemas/nz-gas/import/import.ts';
import { ringForRelay } from '../../core/engine.ts';
import { Refusal } from '../../core/refusal.ts';
import { marketTime, requireRole, type Session } from '../../core/session.ts';
import { type Importing, importBatch } from './batch.ts';

interface ImportOptions {
  dryRun?: boolean | undefined;
  signal?: AbortSignal;
}

/** Loads PR-030 files in one transaction, or refuses them with their faults. */
export async function importRegistry(
  session: Session,
  sources: Source[],
  { dryRun = false, signal }: ImportOptions = {},
): Promise<ImportSummary> {
  requireRole(session, [OPERATOR]);
  const summary = { icps: 0, events: 0, switches: 0, openSwitches: 0, alreadyThere: 0 };
  const faults: Fault[] = [];
  function checkpoint(mostFaults = FILE_LIMITS.faultsListed): void {
    signal?.throwIfAborted();
    if (faults.length > mostFaults) throw new Refusal('invalid', listed(faults));
  }

  async function load(tx: Db): Promise<void> {
    await openStaging(tx);
    for (const { name, open } of sources) {
      for await (const rows of eventRowsOf(name, open(), faults)) {
        await stage(tx, rows, icpIn);
        checkpoint();
      }
    }
    // From here nothing else creates an ICP or changes the calendar, and a second import waits its turn.
    if (!dryRun) await lockMarket(tx);
    const importing: Importing = {
      tx,
      refData: (await readStore(tx, session.engine.markets)).refData,
      now: session.now,
      dryRun,
      summary,
      faults,
    };
    await keepToIndexes(tx);
    for await (const batch of stagedIcps(tx)) {
      await importBatch(importing, batch);
      checkpoint();
    }
    checkpoint(0);
    if (dryRun) return;
    await refreshStatistics(tx);
    await noteAmendment(tx, await marketTime(session.engine, session.store));
  }

  await session.engine.db.transaction(load).catch((error) => {
    throw withoutParameters(error);
  });
  ringForRelay(session.engine);
  return summary;
}

/** Enough to bring an ICP's rows together. The cell is checked with the rest of its row. */
function icpIn({ cells }: EventRow): string {
  return (cells[1] ?? '').toUpperCase().replace(/\W/g, '').slice(0, 15);
}
