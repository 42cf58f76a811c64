import { findingsMail } from '../../../rules/au-gas/discovery/findings.ts';
import { readDiscoveryFile } from '../../../rules/au-gas/discovery/read-file.ts';
import { answerMayDiffer } from '../../../rules/core/inbox/resending.ts';
import { AU_DISCOVERY } from '../../../schemas/au-gas/discovery/kind.ts';
import type { Process } from '../../core/process.ts';
import { acknowledgeInAseXml } from '../asexml/process.ts';

export const auDiscovery: Process = {
  kind: AU_DISCOVERY,
  right: 'service',
  confidential: true,
  readFile: (rows, { name, sender }) => readDiscoveryFile(rows, name, sender.code),
  zipsAlone: true,
  isNewInput: answerMayDiffer,
  acknowledge: (acknowledging) => [...acknowledgeInAseXml(acknowledging), ...findingsMail(acknowledging)],
};
