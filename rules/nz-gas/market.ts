import type { MarketDefinition } from '../../schemas/core/market.ts';
import { NZ_MAILBOX_TYPES } from '../../schemas/nz-gas/mailbox-types.ts';
import { NZ_GAS } from '../../schemas/nz-gas/market.ts';
import { NZ_ROLES } from '../../schemas/nz-gas/roles.ts';
import { NZ_PROTOCOLS } from '../../schemas/nz-gas/service-request/protocols.ts';
import { allocation } from './allocation/allocation.ts';
import { OWN_LISTS } from './reference.ts';

export const nzGas: MarketDefinition = {
  id: NZ_GAS,
  name: 'New Zealand gas',
  calendar: 'nz',
  mailboxTypes: NZ_MAILBOX_TYPES,
  ...NZ_ROLES,
  requestProtocols: NZ_PROTOCOLS,
  referenceLists: OWN_LISTS,
  calculations: [allocation],
};
