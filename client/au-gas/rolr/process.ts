import { acknowledge } from '../../../rules/au-gas/rolr/acknowledgement.ts';
import { readCustomerList } from '../../../rules/au-gas/rolr/read-list.ts';
import { revisedSince } from '../../../rules/core/inbox/resending.ts';
import { rolesIn } from '../../../rules/core/reference/participants.ts';
import { AU_ROLES } from '../../../schemas/au-gas/roles.ts';
import { AU_ROLR } from '../../../schemas/au-gas/rolr/event.ts';
import type { Process } from '../../core/process.ts';

export const auRolr: Process = {
  kind: AU_ROLR,
  right: 'switching',
  confidential: true,
  // A failed retailer sends its last list after its role has ended.
  readFile: (rows, { name, sender, rolesByMarket, refData }) =>
    readCustomerList(rows, name, sender, (id) => {
      const there = { ...sender, roles: rolesByMarket ? (rolesByMarket[id] ?? []) : sender.roles };
      return rolesIn({ id, ...AU_ROLES })
        .withFormerRoles(refData, there)
        .roles.includes('retailer');
    }),
  zipsAlone: true,
  isNewInput: revisedSince,
  acknowledge,
};
