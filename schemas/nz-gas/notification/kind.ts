export const NZ_NOTIFICATION = 'nz-notification';
