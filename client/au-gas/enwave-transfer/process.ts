import { acknowledge } from '../../../rules/au-gas/enwave-transfer/acknowledgement.ts';
import { readEnwaveFile } from '../../../rules/au-gas/enwave-transfer/read-file.ts';
import { revisedSince } from '../../../rules/core/inbox/resending.ts';
import { DELAY } from '../../../schemas/au-gas/enwave-transfer/messages.ts';
import { ENWAVE_TRANSFER } from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import type { Process } from '../../core/process.ts';

export const enwaveTransfer: Process = {
  kind: ENWAVE_TRANSFER,
  right: 'switching',
  readFile: (rows, { name, sender }) => readEnwaveFile(rows, name, sender.code),
  zipsAlone: true,
  isNewInput: { [DELAY.name]: revisedSince },
  acknowledge,
};
