export { TRANSFER_MESSAGES } from '../../../rules/au-gas/sawa-transfer/inbound.ts';
