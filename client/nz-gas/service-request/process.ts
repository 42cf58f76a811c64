import { revisedSince } from '../../../rules/core/inbox/resending.ts';
import { eiep6Acknowledgement } from '../../../rules/nz-gas/service-request/acknowledgement.ts';
import { readEiep6Rows } from '../../../rules/nz-gas/service-request/read-file.ts';
import { SERVICE_REQUEST } from '../../../schemas/core/service-request/request.ts';
import type { Process } from '../../core/process.ts';

export const nzServiceRequest: Process = {
  kind: SERVICE_REQUEST,
  right: 'service',
  confidential: true,
  readFile: (rows, { name, sender }) => readEiep6Rows(rows, name, sender),
  // A provider may go back to an update that it has since corrected.
  isNewInput: { RESFLT: revisedSince, SVUPDATE: revisedSince },
  // A message with an envelope is another market's.
  acknowledge: (answer) => (answer.messages[0]?.envelope ? [] : eiep6Acknowledgement(answer)),
};
