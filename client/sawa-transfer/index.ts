export { TRANSFER_MESSAGES } from '../../rules/sawa-transfer/inbound.ts';
