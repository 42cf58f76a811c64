import { findingsMail } from '../../rules/au-discovery/findings.ts';
import { readDiscoveryFile } from '../../rules/au-discovery/read-file.ts';
import { answerMayDiffer } from '../../rules/inbox/resending.ts';
import { AU_DISCOVERY } from '../../schemas/au-discovery/kind.ts';
import { acknowledgeInAseXml } from '../asexml/process.ts';
import type { Process } from '../process.ts';

export const auDiscovery: Process = {
  kind: AU_DISCOVERY,
  right: 'service',
  confidential: true,
  readFile: (rows, { name, sender }) => readDiscoveryFile(rows, name, sender.code),
  zipsAlone: true,
  isNewInput: answerMayDiffer,
  acknowledge: (acknowledging) => [...acknowledgeInAseXml(acknowledging), ...findingsMail(acknowledging)],
};
