import { revisedSince } from '../../../rules/core/inbox/resending.ts';
import { SERVICE_REQUEST } from '../../../schemas/core/service-request/request.ts';
import type { Process } from '../../core/process.ts';
import { acknowledgeEiep6, readEiep6File } from './messages.ts';

export const nzServiceRequest: Process = {
  kind: SERVICE_REQUEST,
  right: 'service',
  confidential: true,
  readFile: readEiep6File,
  // A provider may go back to an update that it has since corrected.
  isNewInput: { RESFLT: revisedSince, SVUPDATE: revisedSince },
  // A message with an envelope is another market's.
  acknowledge: (answer) => (answer.messages[0]?.envelope ? [] : acknowledgeEiep6(answer)),
};
