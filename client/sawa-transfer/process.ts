import { SAWA_TRANSFER } from '../../schemas/sawa-transfer/transfer.ts';
import { acknowledgeInAseXml } from '../asexml/process.ts';
import type { Process } from '../process.ts';

export const sawaTransfer: Process = {
  kind: SAWA_TRANSFER,
  right: 'switching',
  acknowledge: acknowledgeInAseXml,
};
