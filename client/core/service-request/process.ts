import { revisedSince } from '../../../rules/core/inbox/resending.ts';
import { SERVICE_REQUEST } from '../../../schemas/core/service-request/request.ts';
import { acknowledgeInAseXml } from '../../au-gas/asexml/process.ts';
import { acknowledgeEiep6, readEiep6File } from '../../nz-gas/service-request/messages.ts';
import type { Process } from '../process.ts';

export const serviceRequest: Process = {
  kind: SERVICE_REQUEST,
  right: 'service',
  confidential: true,
  readFile: readEiep6File,
  // A provider may go back to an update that it has since corrected.
  isNewInput: revisedSince,
  revisable: ['RESFLT', 'SVUPDATE'],
  acknowledge: (answer) => (answer.messages[0]?.envelope ? acknowledgeInAseXml : acknowledgeEiep6)(answer),
};
