import { returnsToUpdate } from '../../rules/service-request/nz/resending.ts';
import { SERVICE_REQUEST } from '../../schemas/service-request/request.ts';
import { acknowledgeInAseXml } from '../asexml/process.ts';
import type { Process } from '../process.ts';
import { acknowledgeEiep6, readEiep6File } from './nz.ts';

export const serviceRequest: Process = {
  kind: SERVICE_REQUEST,
  right: 'service',
  confidential: true,
  readFile: readEiep6File,
  isNewInput: returnsToUpdate,
  acknowledge: (answer) => (answer.messages[0]?.envelope ? acknowledgeInAseXml : acknowledgeEiep6)(answer),
};
