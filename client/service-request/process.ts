import { revisedSince } from '../../rules/inbox/resending.ts';
import { SERVICE_REQUEST } from '../../schemas/service-request/request.ts';
import { acknowledgeInAseXml } from '../asexml/process.ts';
import type { Process } from '../process.ts';
import { acknowledgeEiep6, readEiep6File } from './nz.ts';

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
