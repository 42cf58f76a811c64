export const AU_DISCOVERY = 'au-discovery';
