import { and, eq, gt, sql } from 'drizzle-orm';
import type { Consignment, RolrEvent, Succession } from '../../../schemas/au-gas/rolr/event.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { cases } from '../../core/cases/tables.ts';
import { type Db, only } from '../../core/connection.ts';
import { messages } from '../../core/inbox/tables.ts';
import { entries, sites } from '../registry/tables.ts';
import { consignments } from './tables.ts';

const HIGHEST_MIRN = 'ZZZZZZZZZZ';

/** The MIRN that ends the event's next batch of entries, and whether any come after it. */
export async function endOfBatch(
  tx: Db,
  { failed, after }: RolrEvent,
  size: number,
): Promise<{ through: string; more: boolean }> {
  const [last, next] = await tx
    .select({ mirn: entries.mirn })
    .from(entries)
    .where(and(eq(entries.retailer, failed), gt(entries.mirn, after)))
    .orderBy(entries.mirn)
    .offset(size - 1)
    .limit(2);
  return { through: last?.mirn ?? HIGHEST_MIRN, more: next !== undefined };
}

interface Move {
  succession: Succession;
  /** The processes whose messages are about a MIRN. */
  kinds: string[];
  through: string;
  at: Date;
}

/**
 * Moves a range of MIRNs in one statement, and gives their number. It takes only those where the move
 * is one more entry and nothing else: no case is open, no message waits, and the failed retailer's
 * entry is the last both by date and by number. The caller must have locked the market.
 */
export async function moveQuietSites(
  tx: Db,
  { caseId, region, failed, transferDay, after }: RolrEvent,
  { succession: { byZone, otherwise, smallUseOnly }, kinds, through, at }: Move,
): Promise<number> {
  // Said of every table, so that none is scanned whole for each batch.
  const inRange = (column: string) => sql`${sql.raw(column)} > ${after} and ${sql.raw(column)} <= ${through}`;
  const successor = sql`coalesce(${JSON.stringify(byZone)}::jsonb ->> held.gas_zone, ${otherwise})`;
  // Room for a batch's joins and sort, which would otherwise go to disk.
  await tx.execute(sql`set local work_mem = '64MB'`);
  const result = await tx.execute<{ moved: number }>(sql`
    with moved as (
      insert into ${entries} (
        mirn, number, effective_on, recorded_at, reason, changed_by, changed, retailer, retailer_since,
        status, network, gas_zone, meter_type, small_use, annual_consumption, base_load, heating_rate)
      select
        held.mirn, number + 1, ${transferDay}::date, ${at.toISOString()}::timestamptz, 'ROLR', ${OPERATOR},
        '["retailer", "retailerSince"]', ${successor}, ${transferDay}::date,
        status, network, gas_zone, meter_type, small_use, annual_consumption, base_load, heating_rate
      from ${entries} as held join ${sites} as site on site.mirn = held.mirn
      where ${inRange('held.mirn')} and ${inRange('site.mirn')}
        and region = ${region} and retailer = ${failed} and effective_on <= ${transferDay}
        and status <> 'Deregistered' and (small_use or not ${smallUseOnly}) and ${successor} is not null
        and not exists (
          select from ${entries} as other
          where other.mirn = held.mirn and ${inRange('other.mirn')}
            and (other.number > held.number or other.effective_on > held.effective_on))
        and held.mirn not in (
          select subject from ${cases} where open and ${inRange('subject')}
          union all
          select subject from ${messages}
          where kind = any(${sql.param(kinds)}::text[]) and ${inRange('subject')} and decided_at is null)
      -- The indexes take rows far quicker in their own order than in a hash join's.
      order by held.mirn
      returning mirn, network, retailer
    ), consigned as (
      insert into ${consignments} (event_id, network, last_resort, mirns)
      select ${caseId}, network, retailer, array_agg(mirn) from moved group by network, retailer
    )
    select count(*)::int as moved from moved`);
  return only(result.rows).moved;
}

export async function saveConsignments(tx: Db, eventId: string, made: Consignment[]): Promise<void> {
  if (made.length > 0) await tx.insert(consignments).values(made.map((each) => ({ ...each, eventId })));
}
