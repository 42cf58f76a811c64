import { AU_DISCOVERY } from '../../schemas/au-discovery/kind.ts';
import { acknowledgeInAseXml } from '../asexml/process.ts';
import type { Process } from '../process.ts';

export const auDiscovery: Process = {
  kind: AU_DISCOVERY,
  right: 'service',
  confidential: true,
  acknowledge: acknowledgeInAseXml,
};
