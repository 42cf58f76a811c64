import { AU_EXCHANGE } from '../../schemas/au-exchange/kind.ts';
import { acknowledgeInAseXml } from '../asexml/process.ts';
import type { Process } from '../process.ts';

export const auExchange: Process = {
  kind: AU_EXCHANGE,
  right: 'service',
  confidential: true,
  acknowledge: acknowledgeInAseXml,
};
