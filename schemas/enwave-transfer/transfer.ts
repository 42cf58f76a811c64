export const ENWAVE_TRANSFER = 'enwave-transfer';
