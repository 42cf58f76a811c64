import { NZ_GAS } from '../../schemas/nz-gas/market.ts';
import { NZ_ROLES } from '../../schemas/nz-gas/roles.ts';
import { rolesIn } from '../core/reference/participants.ts';

export const {
  entriesOf: roleEntriesOf,
  rolesOn,
  holdsRole,
  holdersOf,
  rolesWithin,
  heldRoleIn,
  holdersIn,
  withFormerRoles,
} = rolesIn({ id: NZ_GAS, ...NZ_ROLES });
