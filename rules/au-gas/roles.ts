import type { Region } from '../../schemas/au-gas/registry/regions.ts';
import { AU_ROLES } from '../../schemas/au-gas/roles.ts';
import { type RoleRegister, rolesIn } from '../core/reference/participants.ts';

export const rolesInRegion = (region: Region): RoleRegister => rolesIn({ id: region, ...AU_ROLES });
