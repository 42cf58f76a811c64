export { ENWAVE_MESSAGES } from '../../../rules/au-gas/enwave-transfer/inbound.ts';
