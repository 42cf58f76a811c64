import { acknowledge } from '../../rules/enwave-transfer/acknowledgement.ts';
import { readEnwaveFile } from '../../rules/enwave-transfer/read-file.ts';
import { revisedSince } from '../../rules/inbox/resending.ts';
import { DELAY } from '../../schemas/enwave-transfer/messages.ts';
import { ENWAVE_TRANSFER } from '../../schemas/enwave-transfer/transfer.ts';
import type { Process } from '../process.ts';

export const enwaveTransfer: Process = {
  kind: ENWAVE_TRANSFER,
  right: 'switching',
  readFile: (rows, { name, sender }) => readEnwaveFile(rows, name, sender.code),
  zipsAlone: true,
  isNewInput: revisedSince,
  revisable: [DELAY.name],
  acknowledge,
};
