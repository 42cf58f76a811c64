import { loadSites } from '../../../db/au-gas/registry/sites.ts';
import { describeList } from '../../../db/au-gas/rolr/customers.ts';
import { selectEvents } from '../../../db/au-gas/rolr/events.ts';
import { countHoldings, mirnsInvolving } from '../../../db/au-gas/rolr/holdings.ts';
import { type Db, SNAPSHOT } from '../../../db/core/connection.ts';
import { type RegionContext, regionContext } from '../../../rules/au-gas/registry/step.ts';
import { declarationFaults, termsOf } from '../../../rules/au-gas/rolr/declaration.ts';
import { movesOf } from '../../../rules/au-gas/rolr/preview.ts';
import { settleAt } from '../../../rules/au-gas/rolr/settlement.ts';
import { successionOf, totalOf } from '../../../rules/au-gas/rolr/succession.ts';
import { TRANSFER_KINDS } from '../../../rules/au-gas/rolr/transfers.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { Declaration, RolrPreview } from '../../../schemas/au-gas/rolr/api.ts';
import { type Settlement, subjectOf, type Terms } from '../../../schemas/au-gas/rolr/event.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { inMarket, requireRole, type Session } from '../../core/session.ts';

/** What a declaration would do to the register as it now stands. It changes nothing. */
export async function previewRolrEvent(
  session: Session,
  region: Region,
  declaration: Declaration,
): Promise<RolrPreview> {
  requireRole(inMarket(session, region), [OPERATOR]);
  const { refData } = session.store;
  const context = regionContext({ refData, region }, session.now);
  const terms = termsOf(region, declaration);
  const subject = subjectOf(region, terms.failed);
  return session.engine.db.transaction(async (tx) => {
    const holdings = await countHoldings(tx, terms);
    const transfers = await settlementsOf(tx, terms, context);
    const taken = transfers.filter(({ outcome }) => outcome === 'accelerated').map(({ mirn }) => mirn);
    const list = await describeList(tx, { subject, list: 'T900' });
    return {
      errors: declarationFaults({
        ...context,
        terms,
        holdings,
        earlier: await selectEvents(tx, { subject }),
      }),
      held: totalOf(holdings),
      ...movesOf(successionOf(terms, refData), await countHoldings(tx, terms, taken)),
      transfers,
      customerList: list && { ...list, receivedAt: list.receivedAt.toISOString() },
    };
  }, SNAPSHOT);
}

async function settlementsOf(tx: Db, terms: Terms, context: RegionContext): Promise<Settlement[]> {
  const found: Settlement[] = [];
  for (let after: string | undefined = ''; after !== undefined; ) {
    const mirns = await mirnsInvolving(tx, terms, { kinds: TRANSFER_KINDS, after, limit: 1000 });
    for (const site of (await loadSites(tx, mirns)).values())
      found.push(...settleAt(terms, { ...context, site }).map(({ settlement }) => settlement));
    after = mirns.at(-1);
  }
  return found.sort((a, b) => a.mirn.localeCompare(b.mirn));
}
