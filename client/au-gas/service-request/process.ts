import { REQUEST_MESSAGES } from '../../../rules/au-gas/service-request/inbound.ts';
import { SERVICE_REQUEST } from '../../../schemas/core/service-request/request.ts';
import { type AuProcess, acknowledgeInAseXml, readersOf } from '../asexml/process.ts';

export const auServiceRequest: AuProcess = {
  kind: SERVICE_REQUEST,
  right: 'service',
  confidential: true,
  transactions: readersOf(REQUEST_MESSAGES),
  acknowledge: (answer) => (answer.messages[0]?.envelope ? acknowledgeInAseXml(answer) : []),
};
