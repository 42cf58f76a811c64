import { saveSettlements } from '../../../db/au-gas/rolr/events.ts';
import { mirnsInvolving } from '../../../db/au-gas/rolr/holdings.ts';
import { endOfBatch, moveQuietSites, saveConsignments } from '../../../db/au-gas/rolr/move.ts';
import type { Db } from '../../../db/core/connection.ts';
import { lockMarket } from '../../../db/core/locks.ts';
import { readStore } from '../../../db/core/store/store.ts';
import { SITE_PROCESSES } from '../../../rules/au-gas/registry/processes.ts';
import { reach } from '../../../rules/au-gas/rolr/case.ts';
import { moveAt, type SiteMove } from '../../../rules/au-gas/rolr/move.ts';
import { settleAt } from '../../../rules/au-gas/rolr/settlement.ts';
import { successionOf } from '../../../rules/au-gas/rolr/succession.ts';
import { TRANSFER_KINDS } from '../../../rules/au-gas/rolr/transfers.ts';
import { breachIfDue } from '../../../rules/core/cases/deadlines.ts';
import { groupBy } from '../../../rules/core/lists.ts';
import { type RolrEvent, type Settlement, subjectOf } from '../../../schemas/au-gas/rolr/event.ts';
import type { Dependencies, Lock, Transaction } from '../../core/transaction.ts';
import { applyPendingAtSites } from '../registry/apply-pending.ts';
import type { Batch } from './record.ts';

/** MIRNs that go through the rules together, each under its own lock. */
const BY_RULE = 200;
/** MIRNs that move in one statement. PostgreSQL has no room for so many locks, so the market waits for each batch. */
const IN_BULK = 50_000;

const withSites = ({ region, failed }: RolrEvent, mirns: string[]): Lock => [
  subjectOf(region, failed),
  ...mirns,
];

export async function openTransfersBatch(db: Db, seen: RolrEvent): Promise<Batch> {
  const mirns = await mirnsInvolving(db, seen, { kinds: TRANSFER_KINDS, after: seen.after, limit: BY_RULE });
  return {
    lock: withSites(seen, mirns),
    async commit(transaction, event) {
      const after = mirns.at(-1);
      if (!after) return reach(event, 'settled', transaction.now, transaction.store.refData);
      return { ...(await endTransfers(transaction, event, mirns)), stage: 'settling', after };
    },
  };
}

export const bulkBatch: Batch = {
  lock: lockMarket,
  async commit({ tx, store: { refData }, now: at }, event) {
    const { through, more } = await endOfBatch(tx, event, IN_BULK);
    const kinds = SITE_PROCESSES.map(({ kind }) => kind);
    const moved = await moveQuietSites(tx, event, {
      succession: successionOf(event, refData),
      kinds,
      through,
      at,
    });
    const next: RolrEvent = { ...event, stage: 'moving', after: through, moved: event.moved + moved };
    return more ? next : reach(next, 'movingRest', at, refData);
  },
};

/** Whatever the bulk move passed over. Transfers that were lodged since the cut-off are cancelled or accelerated on the way. */
export async function remainderBatch({ db, markets }: Dependencies, seen: RolrEvent): Promise<Batch> {
  const held = successionOf(seen, (await readStore(db, markets)).refData);
  const mirns = await mirnsInvolving(db, seen, {
    kinds: TRANSFER_KINDS,
    held,
    after: seen.after,
    limit: BY_RULE,
  });
  return {
    lock: withSites(seen, mirns),
    async commit(transaction, event) {
      const after = mirns.at(-1);
      if (!after) return reach(event, 'issuing', transaction.now, transaction.store.refData);
      return { ...(await move(transaction, await endTransfers(transaction, event, mirns), mirns)), after };
    },
  };
}

export function breachBatch(seen: RolrEvent): Batch {
  return {
    lock: withSites(seen, []),
    commit: async ({ now }, event) => ({
      ...event,
      deadlines: event.deadlines.map((each) => breachIfDue(each, now)),
    }),
  };
}

async function endTransfers(transaction: Transaction, event: RolrEvent, mirns: string[]): Promise<RolrEvent> {
  const made: Settlement[] = [];
  await applyPendingAtSites(transaction, mirns, {
    until: transaction.now,
    act(context) {
      const ending = settleAt(event, context).filter(({ settlement }) => settlement.outcome !== 'continues');
      made.push(...ending.map(({ settlement }) => settlement));
      return ending.flatMap(({ effects }) => effects());
    },
  });
  await saveSettlements(transaction.tx, event.caseId, made);
  const cancelled = made.filter(({ outcome }) => outcome === 'cancelled').length;
  return {
    ...event,
    cancelled: event.cancelled + cancelled,
    accelerated: event.accelerated + made.length - cancelled,
  };
}

async function move(transaction: Transaction, event: RolrEvent, mirns: string[]): Promise<RolrEvent> {
  const succession = successionOf(event, transaction.store.refData);
  const made: SiteMove[] = [];
  await applyPendingAtSites(transaction, mirns, {
    until: transaction.now,
    act(context) {
      const moved = moveAt(event, succession, context);
      if (moved) made.push(moved);
      return moved?.effects ?? [];
    },
  });
  const groups = groupBy(made, ({ network, lastResort }) => `${network} ${lastResort}`);
  const consignments = [...groups.values()].map((alike) => ({
    network: alike[0].network,
    lastResort: alike[0].lastResort,
    mirns: alike.map(({ mirn }) => mirn),
  }));
  await saveConsignments(transaction.tx, event.caseId, consignments);
  return { ...event, moved: event.moved + made.length };
}
