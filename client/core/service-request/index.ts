export { REQUEST_MESSAGES } from '../../../rules/au-gas/service-request/inbound.ts';
export { acknowledgeEiep6, readEiep6File, sendEiep6Message } from '../../nz-gas/service-request/messages.ts';
