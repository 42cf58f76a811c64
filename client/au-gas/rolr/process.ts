import { acknowledge } from '../../../rules/au-gas/rolr/acknowledgement.ts';
import { readCustomerList } from '../../../rules/au-gas/rolr/read-list.ts';
import { revisedSince } from '../../../rules/core/inbox/resending.ts';
import { withFormerRoles } from '../../../rules/core/reference/participants.ts';
import { AU_ROLR } from '../../../schemas/au-gas/rolr/event.ts';
import type { Process } from '../../core/process.ts';

export const auRolr: Process = {
  kind: AU_ROLR,
  right: 'switching',
  confidential: true,
  // A failed retailer sends its last list after its role has ended.
  readFile: (rows, { name, sender, refData }) =>
    readCustomerList(rows, name, withFormerRoles(refData, sender)),
  zipsAlone: true,
  isNewInput: revisedSince,
  acknowledge,
};
