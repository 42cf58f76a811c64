import { acknowledge } from '../../rules/au-rolr/acknowledgement.ts';
import { readCustomerList } from '../../rules/au-rolr/read-list.ts';
import { revisedSince } from '../../rules/inbox/resending.ts';
import { withFormerRoles } from '../../rules/market/participants.ts';
import { AU_ROLR } from '../../schemas/au-rolr/event.ts';
import type { Process } from '../process.ts';

export const auRolr: Process = {
  kind: AU_ROLR,
  right: 'switching',
  confidential: true,
  // A failed retailer sends its last list after its role has ended.
  readFile: (rows, { name, sender, market }) => readCustomerList(rows, name, withFormerRoles(market, sender)),
  zipsAlone: true,
  isNewInput: revisedSince,
  acknowledge,
};
