import { auMailboxTypes } from '../../schemas/au-gas/mailbox-types.ts';
import { AU_GAS_LISTS } from '../../schemas/au-gas/reference.ts';
import { REGIONS, type Region } from '../../schemas/au-gas/registry/regions.ts';
import { AU_ROLES } from '../../schemas/au-gas/roles.ts';
import { AU_PROTOCOLS } from '../../schemas/au-gas/service-request/protocols.ts';
import type { MarketDefinition } from '../../schemas/core/market.ts';

export function auGas(region: Region): MarketDefinition {
  return {
    id: region,
    name: REGIONS[region].name,
    calendar: region,
    mailboxTypes: auMailboxTypes(region),
    requestProtocols: AU_PROTOCOLS,
    referenceLists: AU_GAS_LISTS,
    ...AU_ROLES,
  };
}
