import { TRANSFER_MESSAGES } from '../../../rules/au-gas/sawa-transfer/inbound.ts';
import { SAWA_TRANSFER } from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import { type AuProcess, acknowledgeInAseXml, readersOf } from '../asexml/process.ts';

export const sawaTransfer: AuProcess = {
  kind: SAWA_TRANSFER,
  right: 'switching',
  transactions: readersOf(TRANSFER_MESSAGES),
  acknowledge: acknowledgeInAseXml,
};
