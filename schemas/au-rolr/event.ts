export const AU_ROLR = 'au-rolr';
