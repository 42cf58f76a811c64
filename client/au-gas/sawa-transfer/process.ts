import { SAWA_TRANSFER } from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import type { Process } from '../../core/process.ts';
import { acknowledgeInAseXml } from '../asexml/process.ts';

export const sawaTransfer: Process = {
  kind: SAWA_TRANSFER,
  right: 'switching',
  acknowledge: acknowledgeInAseXml,
};
