import { acknowledge } from '../../rules/au-rolr/acknowledgement.ts';
import { readCustomerList } from '../../rules/au-rolr/read-list.ts';
import { revisedSince } from '../../rules/inbox/resending.ts';
import { AU_ROLR } from '../../schemas/au-rolr/event.ts';
import type { Process } from '../process.ts';

export const auRolr: Process = {
  kind: AU_ROLR,
  right: 'switching',
  confidential: true,
  readFile: (rows, { name, sender }) => readCustomerList(rows, name, sender),
  zipsAlone: true,
  isNewInput: revisedSince,
  acknowledge,
};
