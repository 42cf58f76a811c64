import { findingsMail } from '../../../rules/au-gas/discovery/findings.ts';
import { ASEXML_ENQUIRIES } from '../../../rules/au-gas/discovery/inbound.ts';
import { readDiscoveryFile } from '../../../rules/au-gas/discovery/read-file.ts';
import { answerMayDiffer } from '../../../rules/core/inbox/resending.ts';
import { AU_DISCOVERY } from '../../../schemas/au-gas/discovery/kind.ts';
import { type AuProcess, acknowledgeInAseXml, readersOf } from '../asexml/process.ts';

export const auDiscovery: AuProcess = {
  kind: AU_DISCOVERY,
  right: 'service',
  confidential: true,
  transactions: readersOf(ASEXML_ENQUIRIES),
  readFile(rows, { name, sender }) {
    const reading = readDiscoveryFile(rows, name, sender.code);
    return reading && { ...reading, market: 'vic' };
  },
  zipsAlone: true,
  isNewInput: answerMayDiffer,
  acknowledge: (acknowledging) => [acknowledgeInAseXml(acknowledging), findingsMail(acknowledging)].flat(),
};
