export { ENWAVE_MESSAGES } from '../../rules/enwave-transfer/inbound.ts';
