import type { Caller } from '../../../schemas/core/participants.ts';
import { VISIBLE_TYPES } from '../../../schemas/nz-gas/registry/events.ts';
import { ICP_FILTERS, IcpListCriteria } from '../../../schemas/nz-gas/report/criteria.ts';
import type { IcpRow } from '../../../schemas/nz-gas/report/icp-list.ts';
import type { Batches } from '../../../schemas/nz-gas/report/records.ts';
import { oversees } from '../../core/reference/participants.ts';
import { icpRow } from './icp-row.ts';
import type { Run } from './run.ts';
import { type Span, spansOf } from './spans.ts';

const OWNER_COLUMNS = { R: 'retailer', D: 'distributor', M: 'meterOwner' } as const;

/** PR-010 requirement 11 */
export const listsEveryIcp = (caller: Caller): boolean =>
  oversees(caller) || caller.roles.includes('allocationAgent');

/** PR-010: a row for the first date, and another for each change after it. */
export async function* icpList(criteria: IcpListCriteria, { caller, today, records }: Run): Batches<IcpRow> {
  const { from = today, to = today, icp, meterIdentifier, address, decommissioned } = criteria;
  const asOwner = criteria.role?.some((role) => caller.roles.includes(OWNER_COLUMNS[role]));
  // Requirements 6 and 7: ownership does not limit a list of ICPs or meters.
  const naming = icp || meterIdentifier || (listsEveryIcp(caller) && !asOwner) ? undefined : caller.code;
  const types = VISIBLE_TYPES.filter((type) => type !== 'address' || address === 'Y');
  const wanted = selecting(criteria, naming);
  const current = ({ events: { status } }: Span): boolean =>
    decommissioned === 'Y' || status?.values.status !== 'DECR' || status.eventDate >= from;
  for await (const batch of records.histories([...types, 'placeholder'], { icp, meterIdentifier, naming })) {
    const spans = batch.flatMap((history) => spansOf(history, from, to < today ? to : today));
    yield spans.filter(current).map(icpRow).filter(wanted);
  }
}

/** PR-140 and PR-160 */
export function currentIcps(_criteria: unknown, run: Run): Batches<IcpRow> {
  return icpList(IcpListCriteria.parse({ address: 'Y', role: oversees(run.caller) ? 'ALL' : 'R,D,M' }), run);
}

function selecting(criteria: IcpListCriteria, owner: string | undefined): (row: IcpRow) => boolean {
  const filters = ICP_FILTERS.flatMap((key) =>
    criteria[key] ? { key, values: new Set<unknown>(criteria[key]) } : [],
  );
  const roles = criteria.role ?? (['R', 'D', 'M'] as const);
  // Footnote 2: a retailer that names itself as the expected retailer sees the ICPs that await it.
  const awaits = ({ status, expectedRetailer }: IcpRow): boolean =>
    criteria.expectedRetailer !== undefined &&
    expectedRetailer === owner &&
    (status === 'NEW' || status === 'READY');
  const visible = (row: IcpRow): boolean =>
    !owner || roles.some((role) => row[OWNER_COLUMNS[role]] === owner) || awaits(row);
  return (row) => visible(row) && filters.every(({ key, values }) => values.has(row[key]));
}
