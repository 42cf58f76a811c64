export const AU_EXCHANGE = 'au-exchange';
