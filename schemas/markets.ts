import { AU_GAS_LISTS } from './au-gas/reference.ts';
import { Region } from './au-gas/registry/regions.ts';
import { AU_ROLES } from './au-gas/roles.ts';
import { AU_PROTOCOLS } from './au-gas/service-request/protocols.ts';
import { coreListsOf } from './core/market.ts';
import { documentOf } from './core/reference.ts';
import { NZ_GAS } from './nz-gas/market.ts';
import { NZ_GAS_LISTS } from './nz-gas/reference.ts';
import { NZ_ROLES } from './nz-gas/roles.ts';
import { NZ_PROTOCOLS } from './nz-gas/service-request/protocols.ts';

const MARKETS = [
  { id: NZ_GAS, ...NZ_ROLES, requestProtocols: NZ_PROTOCOLS },
  ...Region.options.map((id) => ({ id, ...AU_ROLES, requestProtocols: AU_PROTOCOLS })),
];

/** A `market.json` for any of Linepack's markets. */
export const ReferenceData = documentOf({ ...coreListsOf(MARKETS), ...NZ_GAS_LISTS, ...AU_GAS_LISTS });
export type ReferenceData = import('./core/reference.ts').ReferenceData;
