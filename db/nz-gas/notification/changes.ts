import { eq, inArray, not, sql } from 'drizzle-orm';
import type { Change } from '../../../schemas/nz-gas/notification/change.ts';
import type { IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { among } from '../../core/columns.ts';
import type { Db } from '../../core/connection.ts';
import { distinctValuesOf } from '../../core/select.ts';
import { switches } from '../switch/tables.ts';
import { changes } from './tables.ts';

const activeIn = (history: IcpEvent[]): number[] =>
  history.filter(({ state }) => state === 'active').map(({ number }) => number);

/** Notes changes for notifying, with the state of each ICP's latest switch, in one statement. */
export async function recordChanges(
  tx: Db,
  made: { icp: string; before: IcpEvent[]; after: IcpEvent[] }[],
): Promise<void> {
  const rows = made
    .map(({ icp, before, after }, place) => ({
      place,
      icp,
      before: activeIn(before),
      after: activeIn(after),
    }))
    .filter(({ before, after }) => before.join() !== after.join());
  if (rows.length === 0) return;
  await tx.execute(sql`
    insert into ${changes} (icp, active_before, active_after, switching, withdrawing)
    select made.icp, made.before, made.after,
      coalesce(latest.progress in ('requested', 'accepted') or latest.withdrawal_by is not null, false),
      case when latest.withdrawal_by is null then '{}' else array[latest.old_retailer, latest.new_retailer] end
    from json_to_recordset(${JSON.stringify(rows)}) as made(place int, icp text, before int[], after int[])
    left join lateral (
      select * from ${switches} where icp = made.icp order by sequence desc limit 1
    ) as latest on true
    order by made.place`);
}

/** Whether any change waits, or any to one ICP. */
export async function changesWait(db: Db, icp?: string): Promise<boolean> {
  const found = db.select({ id: changes.id }).from(changes);
  return (await found.where(icp ? eq(changes.icp, icp) : undefined).limit(1)).length > 0;
}

/** The changes to one ICP, or to all but some. */
export type ChangesTo = { icp: string } | { except: string[] };

function oldestChanges(db: Db, limit: number, to: ChangesTo) {
  const which = 'icp' in to ? eq(changes.icp, to.icp) : not(among(changes.icp, to.except));
  return db.select({ id: changes.id }).from(changes).where(which).orderBy(changes.id).limit(limit);
}

export function icpsOfOldestChanges(db: Db, limit: number, to: ChangesTo): Promise<string[]> {
  return distinctValuesOf(db, changes.icp, inArray(changes.id, oldestChanges(db, limit, to)));
}

/** Removes the oldest changes and gives them, in order. */
export async function takeChanges(tx: Db, limit: number, to: ChangesTo): Promise<Change[]> {
  const oldest = oldestChanges(tx, limit, to);
  const taken = await tx.delete(changes).where(inArray(changes.id, oldest)).returning();
  return taken.sort((a, b) => a.id - b.id);
}
