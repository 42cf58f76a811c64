import type { RolrPreview } from '../../../schemas/au-gas/rolr/api.ts';
import type { Holding, Succession } from '../../../schemas/au-gas/rolr/event.ts';
import { sortedGroups } from '../../core/lists.ts';
import { successorOf, totalOf } from './succession.ts';

/** Where the MIRNs would go that no accelerated transfer takes first. */
export function movesOf(succession: Succession, holdings: Holding[]): Pick<RolrPreview, 'moves' | 'left'> {
  const going = holdings.flatMap((each) => {
    const lastResort = successorOf(succession, each);
    return lastResort ? [{ ...each, lastResort }] : [];
  });
  const moves = sortedGroups(going, ({ network, lastResort }) => [network, lastResort]).map((group) => ({
    network: group[0].network,
    lastResort: group[0].lastResort,
    count: totalOf(group),
  }));
  return { moves, left: totalOf(holdings) - totalOf(going) };
}
