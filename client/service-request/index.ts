export { REQUEST_MESSAGES } from '../../rules/service-request/au/inbound.ts';
export { acknowledgeEiep6, readEiep6File, sendEiep6Message } from './nz.ts';
