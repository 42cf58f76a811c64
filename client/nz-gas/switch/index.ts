export { complianceFile, runComplianceReport } from './compliance.ts';
export { sendSwitchMessage, trySwitchMessage } from './messages.ts';
